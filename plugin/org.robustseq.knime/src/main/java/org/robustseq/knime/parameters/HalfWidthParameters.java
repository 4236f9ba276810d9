package org.robustseq.knime.parameters;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanWording;

/** The half-width that an interval should have. Only the user can know it, so a new node refuses to run. */
public final class HalfWidthParameters implements NodeParameters {
    @Widget(title = PlanWording.HALF_WIDTH_LABEL, description = PlanWording.HALF_WIDTH_HELP)
    @NumberInputWidget(minValidation = Bounds.Wanted.class)
    double value;

    @Widget(title = PlanWording.HALF_WIDTH_UNIT_LABEL, description = PlanWording.HALF_WIDTH_UNIT_HELP)
    @ValueSwitchWidget
    Unit unit = Unit.ABSOLUTE;

    /** The options that the dialog shows. */
    public HalfWidthOptions options() {
        return new HalfWidthOptions(value, unit == Unit.PERCENT);
    }

    enum Unit {
        @Label(value = "Column's unit", description = "Take it when you know the margin in the unit of the readings.")
        ABSOLUTE,
        @Label(value = "Percent", description = "Take it for a relative margin, but not for values near zero.")
        PERCENT
    }
}
