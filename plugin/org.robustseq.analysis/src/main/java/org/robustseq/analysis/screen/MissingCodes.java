package org.robustseq.analysis.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.robustseq.analysis.input.Reading;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** The numbers and words that stand for a missing value. */
public final class MissingCodes {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d+,\\d{1,2}");

    private final double[] numbers;
    private final List<String> words;

    private MissingCodes(double[] numbers, List<String> words) {
        this.numbers = numbers;
        this.words = words;
    }

    /**
     * Reads texts that each list codes, with commas or semicolons between them.
     *
     * @throws InvalidInputException where a comma may be a decimal one, as one of the two halves might match real values
     */
    public static MissingCodes of(List<String> lists) {
        List<Double> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        lists.stream()
                .flatMap(list -> Pattern.compile(";").splitAsStream(list))
                .map(MissingCodes::refuseDecimalComma)
                .flatMap(Pattern.compile(",")::splitAsStream)
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .forEach(code -> number(code).ifPresentOrElse(numbers::add, () -> words.add(code)));
        return new MissingCodes(
                numbers.stream().mapToDouble(Double::doubleValue).toArray(), List.copyOf(words));
    }

    private static String refuseDecimalComma(String codes) {
        if (DECIMAL_COMMA.matcher(codes.strip()).matches()) {
            throw new InvalidInputException(
                    "missing",
                    "The code " + Words.quote(codes.strip()) + " may be one number or two. "
                            + "Write a decimal point, or put a semicolon between two codes.");
        }
        return codes;
    }

    private static Optional<Double> number(String text) {
        return Reading.parse(text).filter(reading -> reading.side() == 0).map(Reading::value);
    }

    /** The codes that are no numbers. */
    public List<String> words() {
        return words;
    }

    boolean isEmpty() {
        return numbers.length == 0 && words.isEmpty();
    }

    boolean has(double value) {
        return isAmong(value, numbers);
    }

    /** An instrument may have kept the code in single precision. */
    static boolean isAmong(double value, double[] codes) {
        for (double code : codes) {
            if (value == code || value == (float) code) {
                return true;
            }
        }
        return false;
    }

    boolean has(String text) {
        return words.stream().anyMatch(text.strip()::equalsIgnoreCase)
                || (numbers.length > 0 && number(text).filter(this::has).isPresent());
    }
}
