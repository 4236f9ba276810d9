package org.robustseq.analysis.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.core.Interval;

/** The layers of a scatter plot of any number of rows, in which flagged points stand out. */
public final class Scatter {
    /** The points of one scatter plot, at some 60 bytes each. */
    public static final int CAPACITY = 5000;

    /** A point more scales out than this would squeeze the ordinary ones into a line. */
    private static final double REACH = 60;

    private final Interval window;
    private final PointCloud ordinary;
    private final PointCloud flagged;
    private final PointCloud below;
    private final PointCloud above;

    /**
     * Starts an empty plot.
     *
     * @param window a y outside it is drawn at the edge of the plot; missing to draw all in place
     */
    public Scatter(int capacity, double centre, Interval window) {
        this.window = window;
        ordinary = new PointCloud(capacity / 2, centre);
        flagged = new PointCloud(capacity * 2 / 5, centre);
        below = new PointCloud(capacity / 20, centre);
        above = new PointCloud(capacity / 20, centre);
    }

    /** The window for values of this centre and scale; missing where there is no positive scale. */
    public static Interval window(double centre, double scale) {
        return scale > 0 ? Interval.around(centre, REACH * scale) : Interval.MISSING;
    }

    /**
     * Adds a point if it is finite. The label is asked for only if the point is kept.
     *
     * @param row the position in the input, from 0, of the row that selecting the point selects
     */
    public void add(double x, double y, boolean flag, long row, Supplier<String> label) {
        if (y < window.lower()) {
            below.add(x, y, row, label);
        } else if (y > window.upper()) {
            above.add(x, y, row, label);
        } else {
            (flag ? flagged : ordinary).add(x, y, row, label);
        }
    }

    /** The points, followed by further layers. */
    public List<Layer> layers(String ordinaryName, String flaggedName, Layer... further) {
        List<Mark> far =
                Stream.concat(below.marks().stream(), above.marks().stream()).toList();
        Stream<Layer> points = Stream.of(
                new Layer(ordinaryName, Shape.POINTS, Tone.DATA, ordinary.marks()),
                new Layer(flaggedName, Shape.POINTS, Tone.ALERT, flagged.marks()),
                new Layer("Off the scale", Shape.OFF_SCALE, Tone.ALERT, far));
        return Stream.concat(points, Stream.of(further)).toList();
    }

    /** What a caption must add if not every point is drawn; otherwise empty. */
    public String remark() {
        return Stream.of(ordinary, flagged, below, above).anyMatch(PointCloud::isThinned)
                ? " Where points crowd, one stands for several; isolated ones are all drawn."
                : "";
    }
}
