package org.robustseq.core.regression;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints the coefficients of a fit. */
final class FitSummary {
    private static final String INTERCEPT = "Intercept";

    private FitSummary() {}

    static String of(LinearFit fit) {
        List<String> names = fit.design().predictorNames();
        int width = Math.max(
                INTERCEPT.length(),
                names.stream().mapToInt(String::length).max().orElse(0));
        String layout = "%-" + width + "s" + " %13s".repeat(5) + "\n";
        StringBuilder table = new StringBuilder(
                String.format(Locale.ROOT, layout, "", "estimate", "std. error", "p-value", "lower", "upper"));
        for (int j = 0; j < names.size(); j++) {
            table.append(line(layout, names.get(j), fit.slopes().get(j)));
        }
        if (fit.hasIntercept()) {
            table.append(line(layout, INTERCEPT, fit.intercept()));
        }
        return table.append(fit.rowCount()).append(" rows").toString();
    }

    private static String line(String layout, String name, Coefficient coefficient) {
        Stream<String> cells = DoubleStream.of(
                        coefficient.estimate(),
                        coefficient.standardError(),
                        coefficient.pValue(),
                        coefficient.interval().lower(),
                        coefficient.interval().upper())
                .mapToObj(value -> Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.6g", value));
        return String.format(
                Locale.ROOT, layout, Stream.concat(Stream.of(name), cells).toArray());
    }
}
