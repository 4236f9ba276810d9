package org.robustseq.analysis.screen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.text.Words;

/** Watches a column for values that look like a code for missing or an overload, and lie far from its other values. */
final class OddValues {
    /** With either sign. A plain 99 is as often a true outlier. */
    private static final double[] CODES = {
        999,
        999.9,
        999.99,
        999.999,
        9999,
        9999.9,
        9999.99,
        9999.999,
        32_767,
        65_535,
        99_999,
        99_999.9,
        99_999.99,
        999_999,
        9_999_999,
        99_999_999,
        999_999_999
    };

    private static final double[] NEGATIVE_CODES = {-99, -99.9, -99.99, -999.25, -7777, -8888, -32_768};

    /** SCPI reports an overload as 9.9E37 and no number as 9.91E37; others write the largest float or 1E30. */
    private static final double OVERLOAD = 1e30;

    private static final int MOST_KINDS = 8;

    private final Column column;
    private final Map<Double, Long> suspects = new TreeMap<>();
    private long watched;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    OddValues(Column column) {
        this.column = column;
    }

    /** Notes the value of the row at this position, unless an earlier pass has come so far. */
    void add(long position, double value) {
        if (position >= watched) {
            watched = position + 1;
            if (value < least || value > greatest) {
                addOutlying(value);
            }
        }
    }

    void add(long start, double[] values, int size) {
        for (int i = (int) Math.min(size, Math.max(0, watched - start)); i < size; i++) {
            if (values[i] < least || values[i] > greatest) {
                addOutlying(values[i]);
            }
        }
        watched = Math.max(watched, start + size);
    }

    /** Only a value beyond the range of the ordinary ones can be reported. */
    private void addOutlying(double value) {
        if (isSuspect(value) && (suspects.size() < MOST_KINDS || suspects.containsKey(value))) {
            suspects.merge(value, 1L, Long::sum);
        } else {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
    }

    private static boolean isSuspect(double value) {
        return Math.abs(value) >= OVERLOAD
                || MissingCodes.isAmong(Math.abs(value), CODES)
                || MissingCodes.isAmong(value, NEGATIVE_CODES);
    }

    private boolean standsApart(double value) {
        if (least > greatest) {
            return suspects.size() == 1 && (value < 0 || value >= OVERLOAD);
        }
        double gap = Math.max(least - value, value - greatest);
        if (Math.abs(value) >= OVERLOAD) {
            return Math.abs(value) > 1e6 * Math.max(-least, greatest);
        }
        return gap > Math.abs(value) / 2 && (gap > greatest - least || (value < 0 && least >= 0));
    }

    Optional<String> warning() {
        List<Double> odd = suspects.keySet().stream().filter(this::standsApart).toList();
        if (odd.isEmpty()) {
            return Optional.empty();
        }
        List<String> codes = odd.stream().map(OddValues::spelling).toList();
        long rows = odd.stream().mapToLong(suspects::get).sum();
        boolean overload = odd.stream().allMatch(value -> Math.abs(value) >= OVERLOAD);
        return Optional.of("Column " + Words.quote(column.name()) + " has " + Words.list(codes) + " in "
                + Words.count(rows, "row") + ", which looks like "
                + (overload ? "an instrument's overload" : "a code for missing") + " but counts as a value. To skip "
                + "it, give it under " + Words.quote(TableWording.MISSING_LABEL) + " (--missing "
                + String.join(",", codes) + ").");
    }

    /** With all digits, so that it can be typed as a code. */
    private static String spelling(double value) {
        return Math.abs(value) >= OVERLOAD ? Double.toString(value) : Words.number(value, 7);
    }
}
