package org.robustseq.core.location;

import java.util.function.IntToDoubleFunction;
import org.robustseq.core.Confidence;
import org.robustseq.core.internal.StudentPoints;

/** A confidence level, with Student's points for it by their degrees of freedom. */
record Level(Confidence confidence, IntToDoubleFunction points) {
    /** A level that keeps the points it has solved for. */
    static Level keepingPoints(Confidence confidence) {
        return new Level(confidence, new StudentPoints(confidence.alpha())::at);
    }

    double t(int degrees) {
        return points.applyAsDouble(degrees);
    }
}
