package org.robustseq.analysis.simulate;

import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.location.IntervalMethod;

/** What to try where a simulated plan covers too little: the first trait of the drawn values that it is not told of. */
final class SimulateRemedy {
    private SimulateRemedy() {}

    /** A sentence with a space before it, or nothing. */
    static String of(SimulateOptions options, Schema input) {
        MeasurementOptions told = options.measurement();
        DrawOptions draws = options.law().draws();
        if (draws.autocorrelation() != null
                && draws.autocorrelation() > 0
                && told.interval() != IntervalMethod.SERIAL) {
            return " Try three stages with the interval serial, which allows for the autocorrelation.";
        }
        if (draws.rounding() != null && told.resolution() == null) {
            return " Try giving the plan the step as its resolution.";
        }
        if (options.law().chosen(input, told) == Distribution.LOGNORMAL && !told.log()) {
            return " Try working on logarithms, which removes the skew.";
        }
        return told.interval() == IntervalMethod.ASYMPTOTIC ? " Try the corrected interval and rule." : "";
    }
}
