package org.robustseq.analysis.location;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses the step that tied readings are rounded to, from the tied value and its nearest neighbour. */
final class ReadingStep {
    /** Further digits are the rounding error of arithmetic, such as gross less tare. */
    private static final MathContext MEASURED = new MathContext(13);

    /** The steps that instruments have, in units of the last digit. */
    private static final Set<BigInteger> USUAL =
            IntStream.of(1, 2, 5, 25).mapToObj(BigInteger::valueOf).collect(Collectors.toUnmodifiableSet());

    private ReadingStep() {}

    /** The gap to the neighbour if both lie on its grid, and otherwise the unit of their last digit. */
    static double of(double[] values, int count, double centre) {
        double tied = nearest(values, count, centre, -1);
        BigDecimal here = decimal(tied);
        BigDecimal next = decimal(nearest(values, count, tied, 1e-12 * Math.abs(tied)));
        BigDecimal gap = next.subtract(here).abs().stripTrailingZeros();
        if (USUAL.contains(gap.unscaledValue())
                && here.signum() != 0
                && here.remainder(gap).signum() == 0) {
            return gap.doubleValue();
        }
        return BigDecimal.ONE
                .movePointLeft(Math.max(0, Math.max(here.scale(), next.scale())))
                .doubleValue();
    }

    /** The nearest value that is more than the tolerance away; the origin if there is none. */
    private static double nearest(double[] values, int count, double origin, double tolerance) {
        double best = origin;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double distance = Math.abs(values[i] - origin);
            if (distance > tolerance && distance < least) {
                least = distance;
                best = values[i];
            }
        }
        return best;
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(MEASURED).stripTrailingZeros();
    }
}
