package org.robustseq.analysis.report;

import org.robustseq.core.Interval;

/**
 * One thing in a layer.
 *
 * @param span the interval of a bar, band or whisker; an infinite bound runs to the edge of the plot
 * @param label leads the tooltip, as plain text
 * @param row the position from 0 of the input row that the mark stands for, so that a view can select it; or {@link #NO_ROW}
 */
public record Mark(double x, double y, Interval span, String label, long row) {
    /** The row of a mark that is not one of the input's. */
    public static final long NO_ROW = -1;

    /** A mark that stands for no single row. */
    public Mark(double x, double y, Interval span, String label) {
        this(x, y, span, label, NO_ROW);
    }

    /** A point of a line. */
    public static Mark at(double x, double y) {
        return at(x, y, "");
    }

    /** A point with a name. */
    public static Mark at(double x, double y, String label) {
        return new Mark(x, y, Interval.MISSING, label);
    }

    /** Returns a copy that stands for the input row at this position, from 0. */
    public Mark ofRow(long index) {
        return new Mark(x, y, span, label, index);
    }
}
