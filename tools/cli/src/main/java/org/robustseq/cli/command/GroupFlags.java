package org.robustseq.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.input.TableWording;
import picocli.CommandLine.Option;

/** Which values make one sample. */
final class GroupFlags {
    @Option(
            names = "--group",
            paramLabel = NodeCommand.COLUMNS,
            description = {TableWording.GROUP_HELP, "Commas part the names of several."})
    @Nullable
    List<String> columns;

    @Option(
            names = "--pool-columns",
            description = {TableWording.POOL_HELP, "It pools those that --column lists, or all numeric ones."})
    boolean pooled;

    @Option(names = "--pool-by-row", description = TableWording.BY_ROW_HELP)
    boolean byRow;

    boolean pools() {
        return pooled || byRow;
    }

    GroupOptions toOptions(List<String> replicates, Schema input) {
        return new GroupOptions(
                Objects.requireNonNullElse(ColumnLists.resolve(columns, input), List.of()), pooled, byRow, replicates);
    }
}
