package org.robustseq.knime.parameters;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.TableWording;

/** Which values make one sample, beyond the first group column, whose key is older than these. */
public class GroupParameters implements NodeParameters {
    @Widget(title = TableWording.FURTHER_GROUPS_LABEL, description = TableWording.FURTHER_GROUPS_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @Advanced
    String[] furtherGroups = {};

    @Widget(title = TableWording.POOL_LABEL, description = TableWording.POOL_HELP)
    @ValueReference(PooledReference.class)
    @Advanced
    boolean pooled;

    @Widget(title = TableWording.BY_ROW_LABEL, description = TableWording.BY_ROW_HELP)
    @Effect(predicate = IsPooled.class, type = EffectType.SHOW)
    @Advanced
    boolean byRow;

    /** The options that the dialog shows. */
    public final GroupOptions options(Optional<String> group) {
        return new GroupOptions(
                Stream.concat(group.stream(), Stream.of(furtherGroups)).toList(),
                pooled,
                pooled && byRow,
                pooled ? replicates() : List.of());
    }

    List<String> replicates() {
        return List.of();
    }

    /** For a node that otherwise reads one column. */
    public static final class WithReplicates extends GroupParameters {
        @Widget(title = TableWording.REPLICATES_LABEL, description = TableWording.REPLICATES_HELP)
        @ChoicesProvider(ColumnChoices.Measurable.class)
        @Effect(predicate = IsPooled.class, type = EffectType.SHOW)
        @Advanced
        String[] replicates = {};

        @Override
        List<String> replicates() {
            return List.of(replicates);
        }
    }

    interface PooledReference extends ParameterReference<Boolean> {}

    static final class IsPooled implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getBoolean(PooledReference.class).isTrue();
        }
    }
}
