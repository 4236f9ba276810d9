package org.robustseq.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.LocationWording;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How the centre is estimated. */
final class LocationFlags {
    private static final List<String> CLIPPING = List.of("--h", "--contamination", "--scale");

    @Option(names = "--estimator", paramLabel = "NAME", description = LocationWording.ESTIMATOR_HELP)
    Estimator estimator = LocationOptions.DEFAULT.estimator();

    @Option(
            names = "--h",
            paramLabel = "X",
            description = {LocationWording.H_HELP, "Default: " + LocationEstimator.DEFAULT_H + "."})
    @Nullable
    Double h;

    @Option(names = "--contamination", paramLabel = FlagValues.SHARE, description = LocationWording.CONTAMINATION_HELP)
    @Nullable
    Double contamination;

    @Option(
            names = "--scale",
            paramLabel = "SCALE",
            converter = ScaleName.class,
            description = {
                LocationWording.SCALE_HELP,
                "Give mad, joint (fitted with the centre), or a known standard deviation."
            })
    Scale scale = new Scale(LocationOptions.DEFAULT.scale(), null);

    LocationOptions toOptions() {
        return new LocationOptions(estimator, h, contamination, scale.method(), scale.known());
    }

    /** Whether noise is drawn, which breaks the ties of rounded readings for an estimator that rests on ranks. */
    boolean readsSeed(MeasurementFlags measurement) {
        return !estimator.hasScores() && measurement.resolution != null;
    }

    void findIdle(IdleFlags idle) {
        if (!estimator.clips()) {
            idle.under("the estimator " + estimator.label() + ", which clips nothing", CLIPPING);
        }
    }

    /** For a method that estimates the mean whatever these flags say. */
    void findIdleUnder(String method, IdleFlags idle) {
        idle.under(
                method + ", which always estimates the mean",
                estimator == Estimator.MEAN
                        ? CLIPPING
                        : Stream.concat(Stream.of("--estimator"), CLIPPING.stream())
                                .toList());
    }

    record Scale(ScaleMethod method, @Nullable Double known) {
        @Override
        public String toString() {
            return FlagValues.spelling(known == null ? method : known);
        }
    }

    static final class ScaleName implements ITypeConverter<Scale> {
        @Override
        public Scale convert(String text) {
            try {
                return FlagValues.choice(ScaleMethod.class, text)
                        .filter(method -> method != ScaleMethod.KNOWN)
                        .map(method -> new Scale(method, null))
                        .orElseGet(() -> new Scale(ScaleMethod.KNOWN, FlagValues.number(text)));
            } catch (TypeConversionException notANumber) {
                throw FlagValues.refusal(text, "no scale. Give mad, joint or a finite number such as 1.5");
            }
        }
    }
}
