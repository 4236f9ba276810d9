package org.robustseq.knime.parameters;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.MeasurementWording;

/** The measurement options of a node that takes its readings as independent. */
public class ResolutionParameters extends LogarithmParameters {
    @Widget(title = MeasurementWording.RESOLUTION_LABEL, description = MeasurementWording.RESOLUTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @OptionalWidget(defaultProvider = FirstResolution.class)
    Optional<Double> resolution = Optional.empty();

    @Override
    public MeasurementOptions options() {
        return super.options().withResolution(resolution.orElse(null));
    }

    /** The step that the field holds when its box is first ticked. */
    public static final class FirstResolution implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return 0.1;
        }
    }
}
