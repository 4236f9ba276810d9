package org.robustseq.core.regression;

import java.util.List;
import org.robustseq.core.Execution;

/** A division as it applies to one design: the {@link Contrast}s of all kept predictors, which may share their work. */
@FunctionalInterface
interface Split {
    /** As {@link Contrast#fill}, with an array for each contrast. */
    void fill(RegressionData data, int from, int count, double[][] centred, double[][] into, Execution execution);

    /** Contrasts that share nothing. */
    static Split of(List<Contrast> contrasts) {
        return (data, from, count, centred, into, execution) -> {
            for (int k = 0; k < into.length; k++) {
                contrasts.get(k).fill(data, from, count, centred, into[k]);
            }
        };
    }
}
