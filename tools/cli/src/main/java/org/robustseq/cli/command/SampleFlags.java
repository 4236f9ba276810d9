package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.SampleWording;
import picocli.CommandLine.Option;

/** Which values a node takes from the table. */
final class SampleFlags {
    @Option(
            names = "--column",
            paramLabel = NodeCommand.COLUMN,
            description = {SampleWording.COLUMN_HELP, "Default: the only numeric column."})
    @Nullable
    String column;

    @Option(names = "--group", paramLabel = NodeCommand.COLUMN, description = TableWording.GROUP_HELP)
    @Nullable
    String group;
}
