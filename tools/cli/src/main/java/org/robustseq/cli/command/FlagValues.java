package org.robustseq.cli.command;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.regression.Weighting;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** How the values of flags are spelled. Whether a value is in range is for the analysis to say. */
final class FlagValues {
    /** The label of every flag that takes a percentage. */
    static final String PERCENT = "PERCENT";

    /** The label of every flag that takes a share of 1. */
    static final String SHARE = "SHARE";

    private FlagValues() {}

    static void register(CommandLine parser) {
        register(parser, double.class, FlagValues::number);
        register(parser, Double.class, FlagValues::number);
        register(parser, long.class, text -> whole(text, Long.MAX_VALUE));
        register(parser, Long.class, text -> whole(text, Long.MAX_VALUE));
        register(parser, int.class, text -> (int) whole(text, Integer.MAX_VALUE));
        register(parser, Integer.class, text -> (int) whole(text, Integer.MAX_VALUE));
        register(parser, String.class, FlagValues::name);
        register(parser, Path.class, FlagValues::path);
        register(parser, Charset.class, FlagValues::charset);
        register(parser, HalfWidthOptions.class, FlagValues::halfWidth);
        for (OptionSpec option : parser.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                registerChoice(parser, option.type());
            }
        }
    }

    /** Java cannot archive a lambda of picocli's own interface, so each would be compiled anew at every start. */
    private static <T> void register(CommandLine parser, Class<T> type, Function<String, T> converter) {
        parser.registerConverter(type, new ITypeConverter<T>() {
            @Override
            public T convert(String text) {
                return converter.apply(text);
            }
        });
    }

    private static <T> void registerChoice(CommandLine parser, Class<T> type) {
        register(
                parser,
                type,
                text -> choice(type, text)
                        .orElseThrow(() -> refusal(text, "no choice here. Choose from " + Words.list(choices(type)))));
    }

    /** The constant of an enum that is spelled so, in any letter case. */
    static <T> Optional<T> choice(Class<T> type, String text) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> spelling(constant).equalsIgnoreCase(text.replace('_', '-')))
                .findFirst();
    }

    static List<String> choices(Class<?> type) {
        return Arrays.stream(type.getEnumConstants()).map(FlagValues::spelling).toList();
    }

    /** A value as it is typed. */
    static String spelling(Object value) {
        // No constant can be named 1/x.
        if (value instanceof Enum<?> constant && !(value instanceof Weighting)) {
            return Words.spelling(constant);
        }
        return value instanceof Double number ? Words.number(number, 15) : value.toString();
    }

    static double number(String text) {
        double value = decimal(text).doubleValue();
        if (Double.isInfinite(value)) {
            throw refusal(text, "too large to compute with");
        }
        return value;
    }

    private static long whole(String text, long largest) {
        BigDecimal value = decimal(text);
        if (value.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
            throw refusal(text, "past the limit: no value here can exceed " + Words.count(largest));
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw refusal(text, "not a whole number");
        }
        return value.longValue();
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip().replace('−', '-'));
        } catch (NumberFormatException notANumber) {
            throw refusal(
                    text,
                    text.contains(",")
                            ? "not a number. Write it with a decimal point, and without thousands separators"
                            : "not a finite number. Write digits alone, without a unit or ±");
        }
    }

    /** What to write for a value such as 5%, under a flag with this label that takes no percent sign. */
    static Optional<String> percentRemedy(String label, String text) {
        Matcher percentage = Pattern.compile("(\\d+(?:\\.\\d+)?) ?%").matcher(text.strip());
        if (!percentage.matches() || !(label.equals(PERCENT) || label.equals(SHARE))) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(percentage.group(1)).movePointLeft(label.equals(SHARE) ? 2 : 0);
        return Optional.of(Words.quote(text) + " has a percent sign, but this flag takes "
                + (label.equals(SHARE) ? "a share" : "the number alone") + ". Write "
                + value.stripTrailingZeros().toPlainString() + ".");
    }

    private static HalfWidthOptions halfWidth(String text) {
        boolean percent = text.endsWith("%");
        return new HalfWidthOptions(number(percent ? text.substring(0, text.length() - 1) : text), percent);
    }

    /** Accents are composed, as they are in the names that are read from a file. */
    private static String name(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Path path(String text) {
        if (text.isEmpty()) {
            throw refusal(text, "no name of a file");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException unmappable) {
            throw refusal(text, "no name of a file in this locale. Set LC_ALL=C.UTF-8");
        }
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text.chars().allMatch(Character::isDigit) ? "windows-" + text : text);
        } catch (IllegalArgumentException unknown) {
            throw refusal(text, "no known encoding. Give one such as UTF-8, UTF-16LE, windows-1250 or Shift_JIS");
        }
    }

    static TypeConversionException refusal(String text, String complaint) {
        return new TypeConversionException(Words.quote(text) + " is " + complaint + ".");
    }
}
