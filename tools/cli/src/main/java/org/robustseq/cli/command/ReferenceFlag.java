package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.compare.CompareWording;
import picocli.CommandLine.Option;

/** The group that a comparison subtracts. */
final class ReferenceFlag {
    @Option(names = "--reference", paramLabel = "GROUP", description = CompareWording.REFERENCE_HELP)
    @Nullable
    String label;
}
