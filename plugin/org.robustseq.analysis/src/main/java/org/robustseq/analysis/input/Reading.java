package org.robustseq.analysis.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that was written as text: a number, or a limit that it lies beyond, such as {@code <0.05}.
 *
 * @param value the number or the limit
 * @param side −1 below the limit, 1 above it, and 0 for a plain number
 */
public record Reading(double value, int side) {
    private static final Pattern FORM = Pattern.compile(
            "\\h*+(?:(<=?|≤)|(>=?|≥))?\\h*+([+\\-−]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\h*+");

    /** Reads a finite number with a decimal point, after any of &lt; &gt; ≤ ≥ &lt;= &gt;=; empty for any other text. */
    public static Optional<Reading> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        double value = Double.parseDouble(form.group(3).replace('−', '-'));
        int side = form.group(1) != null ? -1 : form.group(2) != null ? 1 : 0;
        return Double.isFinite(value) ? Optional.of(new Reading(value, side)) : Optional.empty();
    }

    /** Whether the text is a reading beyond a limit. A plain number is not, nor is a missing cell. */
    public static boolean isBeyondLimit(@Nullable String text) {
        return text != null && parse(text).filter(reading -> reading.side != 0).isPresent();
    }
}
