package org.robustseq.core.internal.plan;

import org.robustseq.core.sequential.Assessment;

/** One planner's view of one series of observations. It may keep state, as sizes never fall during a replay. */
public interface StageRule {
    /**
     * Assesses the first n observations as this stage, counted from 1. The need is the next stage's size before rounding;
     * after the last stage it is ignored, and in a one-at-a-time plan it is the expected size. A determined stage whose
     * need is NaN waits for observations elsewhere: the plan then stays at that stage, with nothing to collect.
     *
     * <p>An undetermined stage is tried again with n + 1, so a refusal must not cost a pass over the observations.
     */
    Assessment assess(int stage, int n);

    /** The outcome of a plan that is done, from its last stage's assessment. */
    Assessment promised(Assessment last);

    /** The ordinary estimate and interval of the first n observations, n ≥ 0. The need is the expected final size. */
    Assessment soFar(int n);
}
