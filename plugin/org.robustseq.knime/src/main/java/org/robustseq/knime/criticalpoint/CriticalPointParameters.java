package org.robustseq.knime.criticalpoint;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.criticalpoint.CriticalPointAnalysis;
import org.robustseq.analysis.criticalpoint.CriticalPointOptions;
import org.robustseq.analysis.criticalpoint.CriticalPointWording;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.LogarithmParameters;
import org.robustseq.knime.parameters.ResamplingParameters;
import org.robustseq.knime.parameters.SampleParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of Bootstrap Critical Point. */
final class CriticalPointParameters extends SampleParameters {
    @Widget(title = TableWording.ORDER_LABEL, description = TableWording.ORDER_HELP)
    @ChoicesProvider(ColumnChoices.Ordering.class)
    @Layout(Sections.Data.class)
    @Advanced
    @Migrate(loadDefaultIfAbsent = true)
    Optional<String> order = Optional.empty();

    @Layout(Sections.Measurements.class)
    @Migrate(loadDefaultIfAbsent = true)
    LogarithmParameters measurement = new LogarithmParameters();

    @Widget(title = CriticalPointWording.METHOD_LABEL, description = CriticalPointWording.METHOD_HELP)
    @Layout(Sections.Procedure.class)
    @Advanced
    MethodChoice method = Choices.as(MethodChoice.class, Bootstrap.DEFAULT_METHOD);

    @Layout(Sections.Procedure.class)
    ResamplingParameters resampling = new ResamplingParameters();

    @Layout(Sections.Location.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new CriticalPointAnalysis(new CriticalPointOptions(
                column,
                groups(),
                order.orElse(null),
                measurement.options(),
                location.options(),
                confidence,
                resampling.options(),
                Choices.as(CriticalPointMethod.class, method)));
    }

    enum MethodChoice {
        @Label(
                value = "Normal",
                description = "The normal quantile, with no resampling. Take it as a yardstick for the others.")
        NORMAL,
        @Label(
                value = "Standardized",
                description =
                        "Divides each resample's error by the spread of the sample. Take it only for large samples.")
        STANDARDIZED,
        @Label(
                value = "Studentized",
                description =
                        "The usual choice: divides each resample's error by its own spread, and so allows for the error in the spread.")
        STUDENTIZED,
        @Label(
                value = "Studentized, clipped spread",
                description =
                        "Uses the spread of the clipped residuals, which varies less. Take it where the studentized point is very large.")
        ALTERNATIVE
    }
}
