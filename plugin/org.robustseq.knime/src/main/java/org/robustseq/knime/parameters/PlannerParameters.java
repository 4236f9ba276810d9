package org.robustseq.knime.parameters;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.PlanWording;

/** The options that the three planners of a location share, under the same keys. */
public abstract class PlannerParameters extends SampleParameters {
    @Widget(title = TableWording.ORDER_LABEL, description = TableWording.ORDER_HELP)
    @ChoicesProvider(ColumnChoices.Ordering.class)
    @Layout(Sections.Data.class)
    Optional<String> order = Optional.empty();

    @Layout(Sections.Precision.class)
    HalfWidthParameters halfWidth = new HalfWidthParameters();

    @Layout(Sections.Sizes.class)
    SizingParameters sizing = new SizingParameters();

    @Widget(title = PlanWording.SURPLUS_LABEL, description = PlanWording.SURPLUS_HELP)
    @Layout(Sections.Sizes.class)
    @Advanced
    boolean useSurplus;

    /** The options that the dialog shows. */
    protected final PlanOptions plan(LogarithmParameters measurement) {
        return new PlanOptions(
                column,
                groups(),
                order.orElse(null),
                measurement.options(),
                halfWidth.options(),
                confidence,
                sizing.options(),
                useSurplus);
    }
}
