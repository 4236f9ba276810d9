package org.robustseq.coverage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The cells of the page's tables. */
final class Cells {
    /** A coverage below this, at a nominal 95%, is set in bold. */
    private static final double POOR = 0.93;

    private Cells() {}

    /** A row: what was simulated, and then a cell for each law. */
    static List<String> row(List<String> keys, List<String> byLaw) {
        return Stream.concat(keys.stream(), byLaw.stream()).toList();
    }

    /** A coverage in percent. The page gives its standard error by the number of runs. */
    static String coverage(int covered, int runs) {
        double share = (double) covered / runs;
        return format(Math.round(1000 * share) < 1000 * POOR ? "**%.1f**" : "%.1f", 100 * share);
    }

    /** Any other share in percent, such as that of the samples that are warned. */
    static String share(int count, int runs) {
        return format("%.1f", 100.0 * count / runs);
    }

    /** A ratio of sizes or lengths, to follow a coverage. */
    static String ratio(double ratio) {
        return format(" (%.2f)", ratio);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
