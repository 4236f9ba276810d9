package org.robustseq.core.regression;

/**
 * Whether a regression allows for few rows, or gives the large-sample form of its paper. The two differ in p-point's
 * unequal variances, in a Wilcoxon slope that rests on a single row, and in the standardized plan.
 *
 * @since 1.1
 */
public enum RegressionInterval {
    /** With the corrections that few rows need. Take it unless numbers of version 1.0 must be reproduced. */
    CORRECTED,
    /** As in the papers, which covers too little on few rows. A procedure has it until it is given the other. */
    ASYMPTOTIC;

    /** The form to take. */
    public static final RegressionInterval RECOMMENDED = CORRECTED;
}
