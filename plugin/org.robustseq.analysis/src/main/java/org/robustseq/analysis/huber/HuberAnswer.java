package org.robustseq.analysis.huber;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationProcedure;

/** The estimates as a sentence. */
record HuberAnswer(List<Column> columns, LocationProcedure procedure) {
    private static final int MOST_SPELLED_OUT = 3;

    String of(List<SampleEstimate> estimates) {
        if (estimates.isEmpty()) {
            return LocationNotes.NO_GROUPS;
        }
        if (estimates.size() == 1) {
            return single(estimates.get(0));
        }
        long without = estimates.stream().filter(row -> !row.hasInterval()).count();
        return several(estimates)
                + (without == 0 ? "" : " There is no interval in " + Words.count(without, "row") + ": see the Note.");
    }

    private String single(SampleEstimate row) {
        LocationEstimate estimate = row.result().fit();
        String prefix = row.sample().group().prefix();
        if (!row.hasEstimate()) {
            return prefix + "Column " + column(row) + " has no estimate. " + row.note();
        }
        String start = prefix + subject() + column(row) + " is " + value(row);
        if (!row.hasInterval()) {
            return start + ". " + row.note();
        }
        int batches = row.result().batchCount();
        int clipped = estimate.clippedCount();
        return start + level() + ", from " + Words.count(estimate.size(), "value")
                + (batches == 0 ? "" : " in " + Words.count(batches) + " batches")
                + (!procedure.estimator().estimator().clips()
                        ? "."
                        : ", of which " + (clipped == 0 ? "none" : Words.count(clipped))
                                + (clipped > 1 ? " are" : " is") + " clipped.");
    }

    private String several(List<SampleEstimate> estimates) {

        int groups = estimates.size() / columns.size();
        List<SampleEstimate> found =
                estimates.stream().filter(SampleEstimate::hasEstimate).toList();
        if (columns.size() == 1 && found.size() > 1) {
            return range(found, groups);
        }
        if (groups == 1 && found.size() == estimates.size() && found.size() <= MOST_SPELLED_OUT) {
            List<String> each =
                    found.stream().map(row -> column(row) + " is " + value(row)).toList();
            return found.get(0).sample().group().prefix() + subject() + String.join(", that of ", each) + "," + level()
                    + ".";
        }
        return subject() + Words.quotedList(columns.stream().map(Column::name).toList())
                + (groups == 1 ? "" : " in " + Words.count(groups, "group")) + " is in the table," + level() + ".";
    }

    private String range(List<SampleEstimate> found, int groups) {
        Comparator<SampleEstimate> rising = Comparator.comparingDouble(row -> row.estimate());
        // Among equal estimates the first and the last are named, so that the two groups differ.
        SampleEstimate lowest = Collections.min(found, rising);
        SampleEstimate highest =
                found.stream().reduce(lowest, (best, row) -> rising.compare(row, best) >= 0 ? row : best);
        return subject() + column(lowest) + " in " + Words.count(groups, "group") + " runs from " + labelled(lowest)
                + " to " + labelled(highest) + "," + level() + ".";
    }

    private String subject() {
        if (procedure.estimator().estimator().resistsOutliers()) {
            return "The centre of ";
        }
        return procedure.usesLogarithms() ? "The geometric mean of " : "The mean of ";
    }

    private String level() {
        return " at " + procedure.confidence() + " confidence";
    }

    private static String labelled(SampleEstimate row) {
        return value(row) + " for " + Words.quote(row.sample().group().axisLabel());
    }

    private static String column(SampleEstimate row) {
        return Words.quote(row.sample().column().name());
    }

    private static String value(SampleEstimate row) {
        double location = row.estimate();
        return row.hasInterval() ? Words.withInterval(location, row.interval()) : Words.within(location, 0);
    }
}
