package org.robustseq.core.comparison;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;

/** Holm's (1979) step-down adjustment, which bounds the chance of any false rejection whatever the dependence. */
final class Holm {
    private Holm() {}

    /** The k-th smallest of m is multiplied by m − k + 1 and raised to the one before. NaN stays, and is not counted. */
    static double[] adjust(double[] pValues, Execution execution) {
        int[] places = IntStream.range(0, pValues.length)
                .filter(i -> !Double.isNaN(pValues[i]))
                .toArray();
        double[] rising = Arrays.stream(places).mapToDouble(i -> pValues[i]).toArray();
        new RadixSort(execution).sort(rising, places, 0, places.length);
        double[] adjusted = pValues.clone();
        double reached = 0;
        for (int k = 0; k < places.length; k++) {
            reached = Math.max(reached, Math.min(1, (places.length - k) * rising[k]));
            adjusted[places[k]] = reached;
        }
        return adjusted;
    }
}
