package org.robustseq.analysis.criticalpoint;

import java.util.Arrays;
import java.util.List;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.bootstrap.CriticalPoint;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.bootstrap.Replicates;

/** The output tables of Bootstrap Critical Point. */
final class CriticalPointTables {
    static final TableDefinition<PointRow> POINTS = TableDefinition.<PointRow>named(
                    "points", "A row for each method and group.")
            .text(
                    "Method",
                    "How the point was found: normal, standardized, studentized or alternative.",
                    row -> Words.spelling(row.method()))
            .number(
                    "Critical Point",
                    "The interval's half-width in standard errors; for alternative, in units of S/√n, "
                            + "with S the root mean square of the clipped residuals.",
                    row -> finite(row.point().value()))
            .number(
                    "Monte Carlo Error",
                    "How much the point varies from seed to seed, as a standard error.",
                    row -> row.point().monteCarloError())
            .number(
                    "Estimate",
                    "The centre of the values.",
                    row -> row.group().result().estimate())
            .number(
                    "Lower Bound",
                    "The lower end of the method's confidence interval.",
                    row -> row.group().interval(row.method()).lower())
            .number(
                    "Upper Bound",
                    "The upper end of the method's confidence interval.",
                    row -> row.group().interval(row.method()).upper())
            .count("N", "The number of values.", row -> row.group().sample().values().length)
            .count(
                    "Missing Count",
                    "The number of rows skipped for a missing value.",
                    row -> row.group().sample().missingCount())
            .count(
                    "Degenerate Resamples",
                    "The number of resamples with no positive spread. They enter the studentized and alternative points as infinite.",
                    row -> row.isResampled() ? row.group().degenerateCount() : null)
            .text(
                    "Note",
                    "Why the point or the interval is missing or unsure, and the remedy.",
                    row -> row.group().note(row.method()));

    static final TableDefinition<ReplicateRow> REPLICATES = TableDefinition.<ReplicateRow>named(
                    "replicates", "A row for each resample and group.")
            .count("Resample", "The resample's number, from 1.", row -> row.index() + 1)
            .number(
                    "Estimate",
                    "The centre of the resample.",
                    row -> row.group().inUnit(row.replicates().location(row.index())))
            .number(
                    "Std. Err.",
                    "The resample's own standard error; missing where it has no positive spread.",
                    ReplicateRow::standardError)
            .number(
                    "Standardized",
                    "The distance from the sample's estimate, in the sample's standard errors.",
                    row -> row.statistic(CriticalPointMethod.STANDARDIZED))
            .number(
                    "Studentized",
                    "That distance in the resample's own standard errors; infinite where it has none.",
                    row -> row.statistic(CriticalPointMethod.STUDENTIZED))
            .number(
                    "Alternative",
                    "That distance in units of the resample's S/√n; infinite where it has no standard error.",
                    row -> row.statistic(CriticalPointMethod.ALTERNATIVE));

    private CriticalPointTables() {}

    /** An infinite point is reported as missing. */
    static double finite(double point) {
        return Double.isInfinite(point) ? Double.NaN : point;
    }

    static ResultTable points(GroupColumns groupColumn, List<GroupPoints> groups) {
        List<PointRow> rows = groups.stream()
                .flatMap(
                        group -> Arrays.stream(CriticalPointMethod.values()).map(method -> new PointRow(group, method)))
                .toList();
        return POINTS.of(groupColumn, rows, row -> row.group().sample().group());
    }

    /** Holds the replicates of one group at a time. */
    static ResultTable replicates(GroupColumns groupColumn, List<GroupPoints> groups) {
        return new ResultTable(REPLICATES.layout(groupColumn), (sink, execution) -> {
            RowProgress progress = new RowProgress(
                    execution, groups.stream().mapToLong(GroupPoints::resamples).sum());
            for (GroupPoints group : groups) {
                Replicates replicates = group.replicates(execution.silent());
                for (int b = 0; b < replicates.count(); b++) {
                    progress.next();
                    sink.add(
                            group.sample().group().firstRow(),
                            REPLICATES.cells(new ReplicateRow(group, replicates, b)));
                }
            }
        });
    }

    record PointRow(GroupPoints group, CriticalPointMethod method) {
        CriticalPoint point() {
            return group.point(method);
        }

        boolean isResampled() {
            return method != CriticalPointMethod.NORMAL && group.resamples() > 0;
        }
    }

    record ReplicateRow(GroupPoints group, Replicates replicates, int index) {
        double standardError() {
            return replicates.sigma(index) / Math.sqrt(replicates.estimate().size());
        }

        double statistic(CriticalPointMethod method) {
            return replicates.statistic(method, index);
        }
    }
}
