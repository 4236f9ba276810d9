package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.MeasurementWording;
import org.robustseq.core.location.IntervalMethod;
import picocli.CommandLine.Option;

/** How the readings were taken. A method that has no rule for one of these flags refuses it by name. */
final class MeasurementFlags {
    @Option(
            names = "--resolution",
            paramLabel = "STEP",
            description = {MeasurementWording.RESOLUTION_HELP, "Not for critical-point or two-stage."})
    @Nullable
    Double resolution;

    @Option(
            names = "--batch",
            paramLabel = NodeCommand.COLUMN,
            description = {MeasurementWording.BATCH_HELP, "Only for huber and compare."})
    @Nullable
    String batch;

    @Option(names = "--log", description = MeasurementWording.LOG_HELP)
    boolean log;

    @Option(names = "--interval", paramLabel = "NAME", description = MeasurementWording.INTERVAL_HELP)
    IntervalMethod interval = MeasurementOptions.DEFAULT.interval();

    MeasurementOptions toOptions() {
        return new MeasurementOptions(interval, resolution, log, batch);
    }
}
