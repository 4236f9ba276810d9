package org.robustseq.knime.twostage;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageWording;
import org.robustseq.core.sequential.Spread;
import org.robustseq.knime.parameters.Choices;

/** The two-stage rule, in its own node and in the simulator. */
public final class TwoStageRuleParameters implements NodeParameters {
    @Widget(title = TwoStageWording.SPREAD_LABEL, description = TwoStageWording.SPREAD_HELP)
    @ValueSwitchWidget
    @Advanced
    SpreadChoice spread = Choices.as(SpreadChoice.class, Spread.DEFAULT);

    /** The options that the dialog shows. */
    public TwoStageRuleOptions options() {
        return new TwoStageRuleOptions(Choices.as(Spread.class, spread));
    }

    enum SpreadChoice {
        @Label(
                value = "Standard deviation",
                description = "The usual choice: Stein's rule, which is exact for normal values.")
        SD,
        @Label(
                value = "Mean deviation",
                description = "Take it if the pilot may hold an outlier, which inflates it less.")
        MEAN_DEVIATION
    }
}
