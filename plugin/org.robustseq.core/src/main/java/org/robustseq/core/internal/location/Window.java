package org.robustseq.core.internal.location;

/**
 * A sample split at two bounds, in units y = (x − origin)/scale.
 *
 * @param below how many values lie below the lower bound
 * @param inside how many lie between the bounds, both included
 * @param above how many lie above the upper bound
 * @param sum Σy over those inside
 * @param squares Σy² over those inside
 */
public record Window(int below, int inside, int above, double sum, double squares) {
    /** Splits the first {@code size} values, in any order, in one pass. */
    static Window of(double[] values, int size, double origin, double scale, double lower, double upper) {
        double factor = 1 / scale;
        int below = 0;
        int above = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double y = (values[i] - origin) * factor;
            // Sign bits and a mask stand in for branches, which the clipped values would make unpredictable.
            long isBelow = Double.doubleToRawLongBits(y - lower + 0.0) >>> 63;
            long isAbove = Double.doubleToRawLongBits(upper - y + 0.0) >>> 63;
            double kept = Double.longBitsToDouble(Double.doubleToRawLongBits(y) & ((isBelow | isAbove) - 1));
            below += (int) isBelow;
            above += (int) isAbove;
            sum += kept;
            squares += kept * kept;
        }
        return new Window(below, size - below - above, above, sum, squares);
    }

    int outside() {
        return below + above;
    }

    /** The sum of squares of the values inside, about their own mean. */
    double spread() {
        return inside == 0 ? 0 : Math.max(0, squares - sum * sum / inside);
    }

    boolean splitsLike(Window other) {
        return below == other.below && above == other.above;
    }
}
