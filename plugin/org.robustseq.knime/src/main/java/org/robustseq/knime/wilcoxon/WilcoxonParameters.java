package org.robustseq.knime.wilcoxon;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.analysis.wilcoxon.WilcoxonWording;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.RegressionParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of Wilcoxon R-Regression CI. */
final class WilcoxonParameters extends RegressionParameters {
    @Widget(title = RegressionWording.PREDICTORS_LABEL, description = RegressionWording.PREDICTORS_HELP)
    @ChoicesProvider(Predictors.class)
    @Layout(Sections.Data.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = WilcoxonWording.RESOLUTION_LABEL, description = WilcoxonWording.RESOLUTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sections.Procedure.class)
    Optional<Double> resolution = Optional.empty();

    @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
    @Layout(Sections.Procedure.class)
    @Advanced
    long seed = Seed.DEFAULT_VALUE;

    @Widget(title = WilcoxonWording.DIRECTION_LABEL, description = WilcoxonWording.DIRECTION_HELP)
    @ValueSwitchWidget
    @Layout(Sections.Procedure.class)
    @Advanced
    DirectionChoice direction = Choices.as(DirectionChoice.class, RankDirection.DEFAULT);

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new WilcoxonAnalysis(new WilcoxonOptions(
                columns(predictors, input, List.of()),
                Choices.as(RankDirection.class, direction),
                resolution.orElse(null),
                seed,
                confidence));
    }

    enum DirectionChoice {
        @Label(value = "Adjusted", description = "The part of the predictor that the other predictors do not explain.")
        ADJUSTED,

        @Label(
                value = "Raw",
                description =
                        "The predictor itself (Omelka). Strongly correlated predictors leave the interval unbounded.")
        RAW
    }
}
