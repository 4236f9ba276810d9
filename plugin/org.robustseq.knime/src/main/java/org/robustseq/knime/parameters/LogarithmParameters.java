package org.robustseq.knime.parameters;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.MeasurementWording;

/** The one measurement option that every method takes. Its subclasses add those that fewer take. */
public class LogarithmParameters implements NodeParameters {
    @Widget(title = MeasurementWording.LOG_LABEL, description = MeasurementWording.LOG_HELP)
    boolean log;

    /** The options that the dialog shows. */
    public MeasurementOptions options() {
        return MeasurementOptions.DEFAULT.withLog(log);
    }
}
