package org.robustseq.analysis.plan;

import java.util.Optional;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.Seed;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Sizing;

/** The options that set one planner apart from the others. Its node and the simulator build it from these alike. */
public interface RuleOptions {
    /** Checks the options, and returns the planner. */
    Planner toPlanner(HalfWidth halfWidth, MeasurementOptions measurement, Confidence confidence, Sizing sizing);

    /** Whether the rule can allow for rounded readings. */
    default boolean takesResolution() {
        return false;
    }

    /** The planner that mends this rule's planner, if that can cover too little. */
    default Optional<Planner> corrected(Planner planner) {
        return Optional.empty();
    }

    /** The seed from which each group and stage derives its own, if the rule resamples. */
    default Seed seed() {
        return Seed.DEFAULT;
    }
}
