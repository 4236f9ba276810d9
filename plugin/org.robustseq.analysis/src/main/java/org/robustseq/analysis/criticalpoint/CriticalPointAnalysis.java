package org.robustseq.analysis.criticalpoint;

import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Memory;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.Remedies;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPoint;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;

/** Bootstrap Critical Point: how many standard errors an interval needs, by each method and for each group. */
public final class CriticalPointAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Bootstrap Critical Point";

    /** The first table. */
    public static final TableDefinition<?> POINTS = CriticalPointTables.POINTS;

    /** The second table. */
    public static final TableDefinition<?> REPLICATES = CriticalPointTables.REPLICATES;

    /** The flow variable of a run without groups: the chosen method's point as a multiple of σ̂, or NaN if it
     * has none. Under logarithms it is that of the logarithms, for a planner that works on them too. */
    public static final String CRITICAL_POINT = "critical_point";

    private static final String METHOD = "a bootstrap critical point";

    /** A value, its row and its sorted copy. */
    private static final int BYTES_PER_VALUE = 20;

    /** A thread's resample, with its counts and running sums. */
    private static final int BYTES_PER_DRAWN_VALUE = 13;

    private final CriticalPointOptions options;

    /** Takes the options; {@link #configure} checks them. */
    public CriticalPointAnalysis(CriticalPointOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        procedure();
        GroupColumns group = reader(input).group();
        double standIn = bootstrap().confidence().normalPoint();
        Outline outline = Outline.of(POINTS.layout(group), REPLICATES.layout(group));
        return !group.splits() ? outline.withVariables(variables(standIn)) : outline;
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        SampleReader reader = reader(input.schema());
        Warnings warnings = new Warnings();
        Bootstrap bootstrap = bootstrap();
        SampleChecks checks = new SampleChecks(procedure(), Remedies.BOOTSTRAP);
        List<GroupPoints> groups = resample(
                reader.read(input, warnings, execution.part(0, 0.05)), bootstrap, checks, execution.part(0.05, 1));
        GroupColumns group = reader.group();
        Result result = Result.of(
                        answer(groups, bootstrap.confidence()),
                        warn(groups, warnings),
                        CriticalPointTables.points(group, groups),
                        CriticalPointTables.replicates(group, groups))
                .withFigure(new CriticalPointFigure(groups, options.method()));
        return !group.splits()
                ? result.withVariables(
                        variables(groups.get(0).point(options.method()).sigmaMultiple()))
                : result;
    }

    private SampleReader reader(Schema input) {
        return new MeasuredColumns(input, options.group(), options.order(), options.measurement())
                .oneOfNumbers(options.column(), METHOD);
    }

    /** A bootstrap draws single rows, independently and as they were read. */
    private LocationProcedure procedure() {
        MeasurementOptions measurement = options.measurement();
        refuse(measurement.resolution() != null, "resolution", "A resolution");
        refuse(measurement.batch() != null, "batch", "A batch column");
        refuse(measurement.interval() == IntervalMethod.SERIAL, "interval", "The interval serial");
        return measurement
                .toProcedure(options.location().toEstimator(), Confidence.percent(options.confidence()))
                .withInterval(IntervalMethod.ASYMPTOTIC);
    }

    private static void refuse(boolean given, String option, String subject) {
        if (given) {
            throw new InvalidInputException(
                    option, subject + " cannot be used with " + METHOD + ". Huber M-Estimate takes it.");
        }
    }

    private Bootstrap bootstrap() {
        return options.resampling()
                .toBootstrap(options.location().toEstimator(), Confidence.percent(options.confidence()));
    }

    private static List<Variable> variables(double point) {
        return List.of(new Variable.Real(CRITICAL_POINT, CriticalPointTables.finite(point)));
    }

    /** Small groups run side by side. One so large that it would keep a thread busy alone gets all threads in turn. */
    private static List<GroupPoints> resample(
            List<Sample> samples, Bootstrap bootstrap, SampleChecks checks, Execution execution) {
        boolean alone = samples.size() == 1;
        double total =
                samples.stream().mapToLong(sample -> sample.values().length).sum();
        GroupPoints[] groups = new GroupPoints[samples.size()];
        double done = 0;
        for (int i = 0; i < groups.length; i++) {
            int size = samples.get(i).values().length;
            if (size > total / (8 * execution.threads())) {
                Memory.require(size, BYTES_PER_VALUE + (long) BYTES_PER_DRAWN_VALUE * execution.threads());
                groups[i] = GroupPoints.of(
                        samples.get(i), bootstrap, checks, alone, execution.part(done, done + size / total));
                done += size / total;
            }
        }
        int[] small =
                IntStream.range(0, groups.length).filter(i -> groups[i] == null).toArray();
        Execution task = execution.withinTask();
        execution
                .part(done, 1)
                .forEach(
                        small.length,
                        s -> groups[small[s]] = GroupPoints.of(samples.get(small[s]), bootstrap, checks, alone, task));
        return List.of(groups);
    }

    private static Warnings warn(List<GroupPoints> groups, Warnings warnings) {
        if (groups.isEmpty()) {
            warnings.add(LocationNotes.NO_GROUPS);
        }
        for (GroupPoints group : groups) {
            for (CriticalPointMethod method : CriticalPointMethod.values()) {
                warnings.add(group.sample().group(), group.sample().column(), group.findings(method));
            }
        }
        return warnings;
    }

    private String answer(List<GroupPoints> groups, Confidence confidence) {
        if (groups.isEmpty()) {
            return LocationNotes.NO_GROUPS;
        }
        return groups.size() == 1 ? sentence(groups.get(0), confidence) : summary(groups, confidence);
    }

    private String sentence(GroupPoints group, Confidence confidence) {
        CriticalPoint point = group.point(options.method());
        String prefix = group.sample().group().prefix();
        String method = Words.spelling(options.method());
        if (point.interval().isMissing()) {
            return prefix + "There is no " + method + " interval. " + group.note(options.method());
        }
        String multiple = Words.number(point.sigmaMultiple(), 3) + " standard errors";
        String comparison = switch (options.method()) {
            case NORMAL -> "";
            case STANDARDIZED, STUDENTIZED -> ", where the normal law has " + Words.number(confidence.normalPoint(), 3);
            case ALTERNATIVE -> ", or " + multiple;
        };
        return prefix + "The " + method + " critical point at " + confidence + " is " + Words.number(point.value(), 3)
                + comparison + ". It puts the centre of "
                + Words.quote(group.sample().column().name()) + " at "
                + Words.withInterval(group.result().estimate(), group.interval(options.method())) + ".";
    }

    private String summary(List<GroupPoints> groups, Confidence confidence) {
        double[] points = groups.stream()
                .map(group -> group.point(options.method()))
                .filter(point -> !point.interval().isMissing())
                .mapToDouble(CriticalPoint::value)
                .sorted()
                .toArray();
        String method = Words.spelling(options.method());
        if (points.length == 0) {
            return "No group has an interval by the method " + method + ": see the Note.";
        }
        String least = Words.number(points[0], 3);
        String most = Words.number(points[points.length - 1], 3);
        int without = groups.size() - points.length;
        return "The " + method + " critical point at " + confidence
                + (least.equals(most) ? " is " + least : " runs from " + least + " to " + most) + " in "
                + Words.count(points.length, "group") + "."
                + (without == 0
                        ? ""
                        : " There is no such interval in " + Words.count(without, "group") + ": see the Note.");
    }
}
