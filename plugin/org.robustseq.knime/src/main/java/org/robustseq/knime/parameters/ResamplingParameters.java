package org.robustseq.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.location.ResamplingWording;

/** The resamples of a bootstrap. */
public final class ResamplingParameters implements NodeParameters {
    @Widget(title = ResamplingWording.RESAMPLES_LABEL, description = ResamplingWording.RESAMPLES_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Bounds.MostResamples.class)
    long resamples = ResamplingOptions.DEFAULT.resamples();

    @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
    @Advanced
    long seed = ResamplingOptions.DEFAULT.seed();

    /** The options that the dialog shows. */
    public ResamplingOptions options() {
        return new ResamplingOptions(resamples, seed);
    }
}
