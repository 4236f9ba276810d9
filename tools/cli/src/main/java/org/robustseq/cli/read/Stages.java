package org.robustseq.cli.read;

import java.io.IOException;
import java.util.Set;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.cells.ColumnTally;
import org.robustseq.cli.read.cells.NumberNotation;
import org.robustseq.cli.read.layout.Layout;
import org.robustseq.cli.read.layout.LayoutSearch;
import org.robustseq.cli.read.layout.SummaryRows;
import org.robustseq.cli.read.layout.Tables;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** Takes a file through the stages, as far as the survey of the rows that are measurements. */
final class Stages {
    /** A part is worth a task of its own from this size on. */
    static final long PART_BYTES = 1 << 22;

    /** A table of so many cells is always searched for summaries and further tables, a larger one on a hint. */
    private static final long MOST_CELLS_SEARCHED = 20_000;

    private Stages() {}

    static Survey survey(Text text, ReadOptions options, long partBytes, Warnings warnings, Execution execution)
            throws IOException {
        text.prepare(options, warnings, execution);
        Survey survey = surveyAllRows(text, options, partBytes, warnings, execution);
        if (survey.isMisencoded()) {
            text.recode(warnings);
            survey = surveyAllRows(text, options, partBytes, warnings, execution);
        }
        Layout layout = survey.layout();
        if (options.lines() != null && survey.rowCount() == 0) {
            throw new InvalidInputException("lines", "The file holds no row in lines " + options.lines() + ".");
        }
        boolean small = survey.rowCount() * layout.names().size() <= MOST_CELLS_SEARCHED;
        if (options.lines() == null
                && (small
                        || !survey.checks().isPlain()
                        || survey.tallies().stream().anyMatch(ColumnTally::hasStrayWord))) {
            Tables.requireOne(layout, options);
        }
        if (options.lines() == null && (small || SummaryRows.mayEnd(layout))) {
            NumberNotation notation =
                    new NumberNotation(survey.tallies(), layout.dialect().separator(), options.decimalMark());
            Set<Long> summaries = SummaryRows.find(
                    layout, survey.tallies().stream().map(notation::mark).toList(), warnings);
            survey = summaries.isEmpty() ? survey : Survey.whole(layout.without(summaries), options, execution);
        }
        survey.checks().report(warnings);
        return survey;
    }

    private static Survey surveyAllRows(
            Text text, ReadOptions options, long partBytes, Warnings warnings, Execution execution) throws IOException {
        Layout layout = LayoutSearch.find(text, options, warnings);
        Survey inParts = Survey.inParts(layout, options, partBytes, execution);
        return inParts != null ? inParts : Survey.whole(layout, options, execution);
    }
}
