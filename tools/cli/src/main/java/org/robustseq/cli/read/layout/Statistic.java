package org.robustseq.cli.read.layout;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.lines.Fields;

/**
 * What a row may sum up of the rows above it. Each has the words that hardly mean anything else, and those that could
 * as well be a person, a place or a standard. A word is in lower case, without accents, spaces or signs.
 */
enum Statistic {
    /** The sum. */
    SUM("total totals subtotal sum summe gesamt somme suma soma totale totaal", ""),
    /** The arithmetic mean. */
    MEAN(
            "mean means meansd meansem average averages avg mittelwert durchschnitt moyenne promedio gemiddelde ø",
            "ave av mw mittel media moy xbar"),
    /** The median. */
    MEDIAN("median mediane mediana", ""),
    /** The standard deviation. */
    SD(
            "stdev stdevs stdevp stddev stdv sdev standarddeviation standarddev stddeviation stabw stdabw standardabweichung ecarttype desviacionestandar",
            "sd std s sigma dev deviation"),
    /** The standard deviation over the mean. */
    RSD("rsd relsd relstddev relativestandarddeviation coefficientvariation variationskoeffizient", "cv vk"),
    /** The standard error of the mean. */
    SE("stderr stderror standarderror standarderrormean standardfehler", "se sem"),
    /** The variance. */
    VARIANCE("", "variance var varianz"),
    /** The least value. */
    MIN("", "min minimum"),
    /** The greatest value. */
    MAX("", "max maximum"),
    /** The greatest less the least. */
    RANGE("", "range spannweite"),
    /** The number of values. */
    COUNT("", "n count anzahl"),
    /** One that cannot be checked. */
    OTHER("", "ci iqr quantile uncertainty skewness kurtosis geomean mad mode lcl ucl lsl usl");

    private static final int LONGEST_LABEL = 48;
    private static final Pattern BRACKETS = Pattern.compile(
            "\\(.*?\\)|\\[.*?]|\\p{M}|^[\\d%x× ]+(?=ci|sd)|\\b(?:grand|overall|group|values?|of|the)\\b");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\d]+");
    private static final Map<String, Statistic> BY_WORD = new HashMap<>();

    static {
        for (Statistic statistic : values()) {
            Stream.of((statistic.sure + statistic.possible).strip().split(" "))
                    .forEach(word -> BY_WORD.put(word, statistic));
        }
    }

    private final String sure;
    private final String possible;

    /**
     * A cell that names a statistic.
     *
     * @param key the same for labels of one kind, such as "Mean A" and "Mean B"
     * @param sure whether its word hardly means anything else
     * @param exact whether it has no further word, and stands before another cell
     */
    record Label(Statistic statistic, int field, String key, boolean sure, boolean exact, List<String> words) {}

    Statistic(String sure, String possible) {
        this.sure = " " + sure + " ";
        this.possible = possible;
    }

    /** The row's first exact label, or else its first that has further words; null if it has none. */
    static @Nullable Label labelOf(Fields row) {
        Label found = null;
        for (int field = 0; field < row.extent() && (found == null || !found.exact()); field++) {
            boolean word = row.length(field) > 0
                    && row.length(field) <= LONGEST_LABEL
                    && (row.first(field) > '9' || !Character.isDigit(row.bytes()[row.end(field) - 1]));
            Label label = word ? label(row, field) : null;
            found = label != null && (found == null || label.exact() || (label.sure() && !found.sure()))
                    ? label
                    : found;
        }
        return found;
    }

    private static @Nullable Label label(Fields row, int field) {
        String folded =
                Normalizer.normalize(row.text(field), Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        List<String> words =
                List.of(WORD_GAP.split(BRACKETS.matcher(folded.matches("(?:25|50|75)%") ? "quantile" : folded)
                        .replaceAll("")));
        String whole = String.join("", words);
        for (int from = 0; from < words.size(); from++) {
            for (int to = words.size(); to > from; to--) {
                String word = String.join("", words.subList(from, to));
                Statistic statistic = BY_WORD.get(word);
                boolean exact = word.equals(whole) && field + 1 < row.extent();
                if (statistic != null && (exact || word.length() > 1)) {
                    return new Label(
                            statistic,
                            field,
                            exact ? word : word + "…",
                            statistic.sure.contains(" " + word + " "),
                            exact,
                            words);
                }
            }
        }
        return null;
    }

    boolean isSpread() {
        return this == SD || this == RSD || this == SE || this == VARIANCE;
    }
}
