package org.robustseq.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.MeasurementWording;
import org.robustseq.core.location.IntervalMethod;

/** How the readings were taken, as far as a plan can allow for it. */
public class MeasurementParameters extends ResolutionParameters {
    @Widget(title = MeasurementWording.INTERVAL_LABEL, description = MeasurementWording.INTERVAL_HELP)
    @ValueSwitchWidget
    @Layout(Last.class)
    @Advanced
    IntervalChoice interval = Choices.as(IntervalChoice.class, MeasurementOptions.DEFAULT.interval());

    @Override
    public MeasurementOptions options() {
        return super.options().withInterval(Choices.as(IntervalMethod.class, interval));
    }

    static <P extends MeasurementParameters> P withFirstInterval(P parameters) {
        parameters.interval = Choices.as(IntervalChoice.class, MeasurementOptions.FIRST_INTERVAL);
        return parameters;
    }

    /** Follows the options that are always in sight, also those of a subclass. */
    interface Last {}

    enum IntervalChoice {
        @Label(value = "Corrected", description = "The usual choice: it holds from three independent readings on.")
        CORRECTED,
        @Label(
                value = "Serial",
                description =
                        "Take it where readings resemble their neighbours in time. It needs the order of collection, and no stopping rule takes it.")
        SERIAL,
        @Label(
                value = "Asymptotic",
                description = "Take it to keep the numbers of version 1.0. It is too narrow on few or skewed readings.")
        ASYMPTOTIC
    }

    /** A node that was saved without these options keeps its numbers. */
    public static final class Saved implements DefaultProvider<MeasurementParameters> {
        @Override
        public MeasurementParameters getDefault() {
            return withFirstInterval(new MeasurementParameters());
        }
    }
}
