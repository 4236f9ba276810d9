package org.robustseq.analysis.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.robustseq.core.Interval;

/** Numbers and names as they stand in sentences, the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_NAME = 80;
    private static final double SMALLEST_PLAIN_P = 0.001;

    private Words() {}

    /** A user's name or value in quotes, cut short if it is very long. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** A user's name or value, cut short if it is very long. */
    public static String shorten(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_NAME;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME)) + "…";
    }

    /** An option's value as its flag spells it, such as {@code three-group}. */
    public static String spelling(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Lists names in quotes: "a", "b" and "c". */
    public static String quotedList(List<String> names) {
        return list(names.stream().map(Words::quote).toList());
    }

    /** Lists items: a, b and c. A long list ends with a count of the rest. */
    public static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int leading = Math.min(items.size() - 1, MOST_LISTED);
        String last = leading == items.size() - 1 ? items.get(leading) : count(items.size() - leading) + " more";
        return String.join(", ", items.subList(0, leading)) + " and " + last;
    }

    /** A whole number with thousands separators. */
    public static String count(long count) {
        // A formatter would load the locales, which is slow beside a short run.
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int place = digits.length() - 3; place > (count < 0 ? 1 : 0); place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }

    /** A count with its noun, whose plural takes an s: "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number to four significant digits; digits before the point are all kept. */
    public static String number(double value) {
        return number(value, 4);
    }

    /** A number to so many significant digits; digits before the point are all kept. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        int kept = wholeDigits > 15 ? digits : Math.max(digits, wholeDigits);
        BigDecimal rounded =
                exact.round(new MathContext(kept, RoundingMode.HALF_UP)).stripTrailingZeros();
        return wholeDigits > 15 || wholeDigits < -4 ? rounded.toString() : rounded.toPlainString();
    }

    /** A p-value to four significant digits, in scientific notation below 0.001: "0.04321", "1.743E-6". */
    public static String pValue(double p) {
        if (!(p > 0 && p < SMALLEST_PLAIN_P)) {
            return number(p);
        }
        BigDecimal rounded = BigDecimal.valueOf(p).round(new MathContext(4, RoundingMode.HALF_UP));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "E" + exponent;
    }

    /** A value to one digit beyond the two that matter in its margin, and to at least four digits. */
    public static String within(double value, double margin) {
        return number(value, margin > 0 ? Math.max(4, digitsToShow(value, margin) + 1) : 15);
    }

    /** The significant digits that show a value down to the second digit of a positive margin. */
    public static int digitsToShow(double value, double margin) {
        double lead = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(margin));
        return (int) Math.max(1, Math.min(15, lead + 2));
    }

    /** An estimate and its interval: "27.47 ± 1.5", or "3.18 (2.84 to 3.57)" where three digits tell the arms apart. */
    public static String withInterval(double estimate, Interval interval) {
        double margin = interval.halfWidth();
        if (Double.isFinite(margin) && Math.abs(interval.upper() - estimate - margin) <= 1e-3 * margin) {
            return plusMinus(estimate, margin);
        }
        double arm = Math.min(interval.upper() - estimate, estimate - interval.lower());
        double shown = arm > 0 ? arm : margin;
        return within(estimate, shown) + " (" + within(interval.lower(), shown) + " to "
                + within(interval.upper(), shown) + ")";
    }

    /** An estimate and its margin: "27.47 ± 1.5". */
    public static String plusMinus(double estimate, double halfWidth) {
        return within(estimate, halfWidth) + " ± " + number(halfWidth, 3);
    }
}
