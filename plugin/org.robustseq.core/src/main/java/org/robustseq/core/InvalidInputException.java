package org.robustseq.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Data or an option that cannot be used. The message is for the end user: it names the cause and then the remedy. Where
 * the two are not given apart, the last of several sentences is the remedy.
 */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The end of a sentence that another follows. */
    private static final Pattern SENTENCE_END = Pattern.compile("\\. (?=\\p{Lu})");

    private final @Nullable String option;
    private final String reason;
    private final String[] remedies;
    private final @Nullable Cell cell;

    /**
     * A place in a table.
     *
     * @param row the row's position, from 0
     * @param column the column's position, from 0
     * @since 1.1
     */
    public record Cell(long row, int column) implements Serializable {}

    /** A fault in the data. */
    public InvalidInputException(String message) {
        this(null, message);
    }

    /**
     * A fault that one option settles.
     *
     * @param option the option's name, such as {@code half-width}
     */
    public InvalidInputException(@Nullable String option, String message) {
        super(message);
        int remedy = lastSentence(message);
        this.option = option;
        reason = remedy == 0 ? message : message.substring(0, remedy - 1);
        remedies = remedy == 0 ? new String[0] : new String[] {message.substring(remedy)};
        cell = null;
    }

    /**
     * A fault with its ways out. The message is all of these sentences.
     *
     * @param option the name of the option that settles it, or null
     * @param cell where the table holds the offending value, or null
     * @since 1.1
     */
    public InvalidInputException(@Nullable String option, String reason, List<String> remedies, @Nullable Cell cell) {
        super(remedies.isEmpty() ? reason : reason + " " + String.join(" ", remedies));
        this.option = option;
        this.reason = reason;
        this.remedies = remedies.toArray(String[]::new);
        this.cell = cell;
    }

    /** A full stop in a user's name or value, which stands in quotes, ends no sentence. */
    private static int lastSentence(String message) {
        return SENTENCE_END
                .matcher(message)
                .results()
                .mapToInt(MatchResult::end)
                .filter(start ->
                        message.substring(start).chars().filter(c -> c == '"').count() % 2 == 0)
                .max()
                .orElse(0);
    }

    /** An option's value that breaks its rule, worded as "The half-width must be above 0, not -1.". */
    public static InvalidInputException outOfRange(String option, String subject, String rule, double value) {
        String shown = Double.isFinite(value) && (value == 0 || Math.abs(Math.log10(Math.abs(value))) < 16)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
        return new InvalidInputException(option, "The " + subject + " must be " + rule + ", not " + shown + ".");
    }

    /** The name of the option to change, which is also its command-line flag without the dashes. */
    public Optional<String> option() {
        return Optional.ofNullable(option);
    }

    /**
     * What is wrong: the message without its remedies.
     *
     * @since 1.1
     */
    public String reason() {
        return reason;
    }

    /**
     * What the user can do, a sentence for each way out. There are none where the reason itself says it.
     *
     * @since 1.1
     */
    public List<String> remedies() {
        return List.of(remedies);
    }

    /**
     * Where the table holds the offending value.
     *
     * @since 1.1
     */
    public Optional<Cell> cell() {
        return Optional.ofNullable(cell);
    }
}
