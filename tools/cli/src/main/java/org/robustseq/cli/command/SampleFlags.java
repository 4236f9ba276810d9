package org.robustseq.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.SampleWording;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which values a node takes from the table. */
final class SampleFlags {
    @Option(
            names = "--column",
            paramLabel = NodeCommand.COLUMN,
            description = {SampleWording.COLUMN_HELP, "Default: the only numeric column."})
    @Nullable
    String column;

    @Mixin
    final GroupFlags group = new GroupFlags();

    /** The one column; null where none is named, or where the flag lists replicates. */
    @Nullable
    String column() {
        return group.pools() ? null : column;
    }

    GroupOptions group(Schema input) {
        List<String> listed = group.pools() && column != null ? ColumnLists.resolve(List.of(column), input) : null;
        return group.toOptions(listed == null ? List.of() : listed, input);
    }
}
