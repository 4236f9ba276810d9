package org.robustseq.cli.read.cells;

import java.util.regex.Pattern;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;

/** The words that have a meaning in a cell, in any letter case. */
public final class Spellings {
    /** Spreadsheets translate #N/A and their truth values. */
    private static final String[] MISSING = {
        "na", "n/a", "#n/a", "#na", "#nv", "#n/d", "#n/b", "<na>", "nan", "-nan", "null", "?"
    };

    private static final String[] TRUE = {"true", "wahr", "vrai"};
    private static final String[] FALSE = {"false", "falsch", "faux"};

    /** What people and spreadsheets write where there is no number to give. */
    private static final Pattern EXCUSE = Pattern.compile(
            "[<>≤≥].*|#\\S+[!?]|[-–—.*]+|n\\.? ?[abd]\\.?|n/d|bdl|none|missing|fail(?:ed)?|error|lost|undetermined",
            Pattern.CASE_INSENSITIVE);

    private Spellings() {}

    /** Na is sodium and Nan is a name, so those two spellings are text. */
    public static boolean isMissing(Fields fields, int field) {
        if (fields.length(field) == 0) {
            return true;
        }
        if (!isAny(fields, field, MISSING)) {
            return false;
        }
        String text = fields.text(field);
        return !text.equals("Na") && !text.equals("Nan");
    }

    /** Whether the field stands in for a number, and so is no name. It is a word all the same, not a missing value. */
    public static boolean isExcuse(Fields fields, int field) {
        return EXCUSE.matcher(fields.text(field)).matches();
    }

    /** Minitab writes * for a missing number, and SAS, Stata and SPSS a point. Among words they are words. */
    static boolean isMissingMark(String text) {
        return text.equals("*") || text.equals(".");
    }

    /** Whether the field is a number or a date, in any notation. */
    public static boolean isValue(Fields fields, int field, NumberParser numbers) {
        return numbers.isNumber(fields, field) || DateText.parse(fields.text(field)) != null;
    }

    /** Whether the field is a value, be it with a unit or beyond a limit. */
    public static boolean isReading(Fields fields, int field, NumberParser numbers) {
        if (isValue(fields, field, numbers)) {
            return true;
        }
        Quantity quantity = Quantity.parse(fields.text(field));
        return quantity != null
                && quantity.isMeasure()
                && !(Double.isNaN(numbers.parse(quantity.number(), DecimalMark.POINT))
                        && Double.isNaN(numbers.parse(quantity.number(), DecimalMark.COMMA)));
    }

    static boolean isTrue(Fields fields, int field) {
        return isAny(fields, field, TRUE);
    }

    static boolean isTrueOrFalse(Fields fields, int field) {
        return isTrue(fields, field) || isAny(fields, field, FALSE);
    }

    private static boolean isAny(Fields fields, int field, String[] words) {
        for (String word : words) {
            if (fields.is(field, word)) {
                return true;
            }
        }
        return false;
    }
}
