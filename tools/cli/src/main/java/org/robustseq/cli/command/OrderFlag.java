package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.TableWording;
import picocli.CommandLine.Option;

/** The order in which the rows were collected. */
final class OrderFlag {
    @Option(names = "--order", paramLabel = NodeCommand.COLUMN, description = TableWording.ORDER_HELP)
    @Nullable
    String column;
}
