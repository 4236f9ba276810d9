package org.robustseq.knime.mm;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.mm.MMAnalysis;
import org.robustseq.analysis.mm.MMOptions;
import org.robustseq.analysis.mm.MMWording;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.Weighting;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.RegressionParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of MM Regression. */
final class MMParameters extends RegressionParameters {
    @Widget(title = RegressionWording.PREDICTORS_LABEL, description = RegressionWording.PREDICTORS_HELP)
    @ChoicesProvider(PredictorsBesideWeights.class)
    @Layout(Sections.Data.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = MMWording.WEIGHTING_LABEL, description = MMWording.WEIGHTING_HELP)
    @ValueSwitchWidget
    @Layout(Sections.Measurements.class)
    WeightingChoice weighting = Choices.as(WeightingChoice.class, Weighting.DEFAULT);

    @Widget(title = MMWording.WEIGHTS_LABEL, description = MMWording.WEIGHTS_HELP)
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @ValueReference(WeightsReference.class)
    @Layout(Sections.Measurements.class)
    Optional<String> weights = Optional.empty();

    @Widget(title = MMWording.NO_INTERCEPT_LABEL, description = MMWording.NO_INTERCEPT_HELP)
    @Layout(Sections.Procedure.class)
    boolean noIntercept;

    @Widget(title = MMWording.INVERSE_LABEL, description = MMWording.INVERSE_HELP)
    @Layout(Sections.Procedure.class)
    boolean inverse;

    @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
    @Layout(Sections.Procedure.class)
    @Advanced
    long seed = Seed.DEFAULT_VALUE;

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new MMAnalysis(new MMOptions(
                columns(predictors, input, weights.stream().toList()),
                weights.orElse(null),
                Choices.as(Weighting.class, weighting),
                noIntercept,
                inverse,
                seed,
                confidence));
    }

    enum WeightingChoice {
        @Label(value = "None", description = "Take it where all readings scatter alike, or with a weight column.")
        NONE,

        @Label(value = "1/x", description = "Take it where the variance grows as x does, as that of counts.")
        INVERSE_X,

        @Label(
                value = "1/x²",
                description = "Take it where readings scatter by a fixed percentage, as in most wide calibrations.")
        INVERSE_X_SQUARED
    }

    interface WeightsReference extends ParameterReference<Optional<String>> {}

    static final class PredictorsBesideWeights extends Predictors {
        private Supplier<Optional<String>> weights = Optional::empty;

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            weights = dialog.computeFromValueSupplier(WeightsReference.class);
        }

        @Override
        protected List<String> reserved(DataTableSpec input) {
            return weights.get().stream().toList();
        }
    }
}
