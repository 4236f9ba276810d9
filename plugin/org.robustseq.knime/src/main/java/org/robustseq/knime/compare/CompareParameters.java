package org.robustseq.knime.compare;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.compare.CompareAnalysis;
import org.robustseq.analysis.compare.CompareOptions;
import org.robustseq.analysis.compare.CompareWording;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.knime.parameters.BatchParameters;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.SampleParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Robust Comparison. */
final class CompareParameters extends SampleParameters {
    @Widget(title = CompareWording.REFERENCE_LABEL, description = CompareWording.REFERENCE_HELP)
    @TextInputWidget(placeholder = CompareWording.REFERENCE_PLACEHOLDER)
    @Layout(Sections.Data.class)
    String reference = "";

    @Widget(title = CompareWording.PAIR_LABEL, description = CompareWording.PAIR_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @Layout(Sections.Data.class)
    Optional<String> pair = Optional.empty();

    @Layout(Sections.Measurements.class)
    BatchParameters measurement = new BatchParameters();

    @Widget(title = CompareWording.MARGIN_LABEL, description = CompareWording.MARGIN_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @OptionalWidget(defaultProvider = FirstMargin.class)
    @Layout(Sections.Precision.class)
    Optional<Double> margin = Optional.empty();

    @Layout(Sections.Location.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new CompareAnalysis(new CompareOptions(
                column,
                groups(),
                reference,
                pair.orElse(null),
                margin.map(value -> new HalfWidthOptions(value, false)).orElse(null),
                measurement.order(),
                measurement.options(),
                location.options(),
                confidence));
    }

    @Override
    protected boolean needsGroups() {
        return true;
    }

    static final class FirstMargin implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return 1.0;
        }
    }
}
