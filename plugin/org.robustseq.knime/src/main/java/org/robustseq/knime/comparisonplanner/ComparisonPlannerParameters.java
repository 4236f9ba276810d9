package org.robustseq.knime.comparisonplanner;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.compare.CompareWording;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerAnalysis;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerOptions;
import org.robustseq.analysis.plan.SizingWording;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.PlannerParameters;
import org.robustseq.knime.parameters.ResolutionParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Comparison Planner. */
final class ComparisonPlannerParameters extends PlannerParameters {
    @Widget(title = CompareWording.REFERENCE_LABEL, description = CompareWording.REFERENCE_HELP)
    @TextInputWidget(placeholder = CompareWording.REFERENCE_PLACEHOLDER)
    @Layout(Sections.Data.class)
    @Advanced
    String reference = "";

    @Layout(Sections.Measurements.class)
    ResolutionParameters measurement = new ResolutionParameters();

    @Widget(title = SizingWording.FRACTION_LABEL, description = SizingWording.FRACTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Bounds.AtMostOne.class)
    @Layout(Sections.AdvancedProcedure.class)
    double fraction = Sizing.DEFAULT_FRACTION;

    @Layout(Sections.Location.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new ComparisonPlannerAnalysis(
                new ComparisonPlannerOptions(plan(measurement), reference, fraction, location.options()));
    }

    @Override
    protected boolean needsGroups() {
        return true;
    }
}
