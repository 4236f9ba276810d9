package org.robustseq.knime.parameters;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.MeasurementWording;

/** All measurement options, for a node that estimates from finished samples. */
public final class BatchParameters extends MeasurementParameters {
    @Widget(title = MeasurementWording.BATCH_LABEL, description = MeasurementWording.BATCH_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @ValueReference(BatchReference.class)
    Optional<String> batch = Optional.empty();

    @Widget(title = TableWording.ORDER_LABEL, description = TableWording.ORDER_HELP)
    @ChoicesProvider(ColumnChoices.Ordering.class)
    @ValueReference(OrderReference.class)
    @Layout(Last.class)
    @Advanced
    Optional<String> order = Optional.empty();

    @Override
    public MeasurementOptions options() {
        return super.options().withBatch(batch());
    }

    /** The batch column; null for none. */
    public @Nullable String batch() {
        return batch.orElse(null);
    }

    /** The order column; null for table order. */
    public @Nullable String order() {
        return order.orElse(null);
    }

    /** The batch column in the open dialog. */
    public interface BatchReference extends ParameterReference<Optional<String>> {}

    /** The order column in the open dialog. */
    public interface OrderReference extends ParameterReference<Optional<String>> {}

    /** A node that was saved without these options keeps its numbers. */
    public static final class Saved implements DefaultProvider<BatchParameters> {
        @Override
        public BatchParameters getDefault() {
            return withFirstInterval(new BatchParameters());
        }
    }
}
