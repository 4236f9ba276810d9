package org.robustseq.cli.read.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that has more than a number: a unit, as in "12.5 mg" or "$4", or the sign of a limit, as in "&lt;0.05".
 *
 * @param limit empty, or one of &lt; and &gt;
 * @param number still to be parsed, with the column's decimal mark
 * @param unit empty if there is none
 */
public record Quantity(String limit, String number, String unit) {
    private static final int LONGEST = 48;

    private static final Pattern FORM = Pattern.compile("(?:([<≤＜])=?|([>≥＞])=?)?\\h*+(\\p{Sc})?\\h*+"
            + "([-+−–]?\\h*+[.,]?\\d(?:[\\d.,'’]|\\h(?=\\d))*+(?:[eEdD][-+−]?\\d++)?+)\\h*+"
            + "([\\p{L}\\p{Sc}%‰°℃][^,;]{0,15})?");

    private static final String SIMPLE_UNIT =
            "(?:[fpnuμmcdhkg]?(?:[gmslvawjnkcftuωω]|mol|pa|hz|ohm|iu|ev|da|bq|gy|sv|bar|cal|wh|ah|eq|osm|au|sec)"
                    + "|(?:wt|vol|mol|at)?\\.?-?%(?:rh)?|‰|pp[mbt]v?|[°o] ?[cf]|°|deg(?:ree)?s?[ _]?[cf]?|mins?|h|hrs?|d|wk|yrs?|rpm|psi|mmhg|torr"
                    + "|atm|cfu|cp[ms]?|r[fl]u|od|ntu|db|lbs?|oz|in|ft|bp|a\\.u\\.|celsius|kelvin|percent|copies|\\p{Sc}|eur|usd"
                    + "|(?:milli|micro|kilo)?(?:gram|second|minute|hour|day|week|month|year|count|cell|volt|unit|met(?:er|re))s?)"
                    + "(?:\\^?[-−]?\\d)?";
    private static final Pattern UNIT = Pattern.compile("(?:1/|10\\^?\\d+/)?" + SIMPLE_UNIT + "(?:[/*·. ](?:100 ?)?"
            + SIMPLE_UNIT + "){0,3}|% ?\\(?[wvm]/[wvm]\\)?");

    /** Null if the text has no such form. */
    public static @Nullable Quantity parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return null;
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return null;
        }
        String limit = form.group(1) != null ? "<" : form.group(2) != null ? ">" : "";
        String unit = Objects.requireNonNullElse(form.group(3), "") + Objects.requireNonNullElse(form.group(5), "");
        return new Quantity(limit, form.group(4), Normalizer.normalize(unit, Normalizer.Form.NFKC));
    }

    /** Whether the text is a common unit, in any letter case. */
    public static boolean isUnit(String text) {
        return UNIT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .matches();
    }

    /** Whether this is hardly a label. A whole number and one letter may be a well or a sample, such as 1A. */
    public boolean isMeasure() {
        boolean label =
                !hasFraction() && unit.length() == 1 && Character.isLetter(unit.charAt(0)) && !"gmshdV".contains(unit);
        return unit.isEmpty() || (!label && isUnit(unit));
    }

    boolean hasFraction() {
        return number.contains(".") || number.contains(",");
    }
}
