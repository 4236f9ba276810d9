package org.robustseq.analysis.location;

import org.robustseq.analysis.text.Words;

/**
 * What a node's user can do about a finding, as not every method takes every measurement option.
 *
 * @param rounding follows the sentence that names the step of tied readings
 * @param dependence completes "If they wander around one level, …"
 */
public record Remedies(String rounding, String dependence) {
    private static final String GIVE_STEP = "Give that as the resolution ("
            + Words.quote(MeasurementWording.RESOLUTION_LABEL) + "), or record more digits.";

    /** For a node that takes every option. */
    public static final Remedies ESTIMATE =
            new Remedies(GIVE_STEP, "choose the interval serial, or name a batch column");

    /** For a node that resamples. */
    public static final Remedies BOOTSTRAP = new Remedies(
            "Record more digits, or give that as the resolution in Huber M-Estimate.",
            "use Huber M-Estimate with the interval serial or a batch column");

    /** For the plan of a comparison. */
    public static final Remedies COMPARISON_PLAN = new Remedies(GIVE_STEP, "leave more time between the readings");

    /** For a planner, whose method may take a resolution. */
    public static Remedies ofPlan(boolean takesResolution) {
        return new Remedies(
                takesResolution
                        ? GIVE_STEP
                        : "Record more digits, or give that as the resolution of a plan by the method or rule corrected.",
                "plan in three stages with the interval serial");
    }
}
