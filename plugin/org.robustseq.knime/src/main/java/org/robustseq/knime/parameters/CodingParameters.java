package org.robustseq.knime.parameters;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.regression.RegressionWording;

/** How a regression's predictors are coded. */
final class CodingParameters implements NodeParameters {
    /** Apart from the other predictors, whose list takes in every new column. */
    @Widget(title = RegressionWording.DATES_LABEL, description = RegressionWording.DATES_HELP)
    @ChoicesProvider(ColumnChoices.Dates.class)
    @Advanced
    ColumnFilter dates = new ColumnFilter();

    @Widget(title = RegressionWording.FACTORS_LABEL, description = RegressionWording.FACTORS_HELP)
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @Advanced
    ColumnFilter factors = new ColumnFilter();

    @Widget(title = RegressionWording.REFERENCE_LABEL, description = RegressionWording.REFERENCE_HELP)
    @TextInputWidget(placeholder = RegressionWording.REFERENCE_PLACEHOLDER)
    @Advanced
    String references = "";

    /** A date that is named is a predictor even if it gives the order too. */
    RegressionColumns columns(@Nullable String target, List<String> predictors, DataTableSpec input) {
        List<String> days = new ColumnChoices.Dates().selected(dates, input, List.of());
        return new RegressionColumns(
                target,
                Stream.concat(predictors.stream(), days.stream()).toList(),
                new ColumnChoices.Numeric().selected(factors, input, List.of()),
                List.of(references));
    }
}
