package org.robustseq.analysis.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.core.Execution;

/** Any analysis, on a table whose coded cells are missing, and with warnings of odd values and of copied rows. */
public record ScreenedAnalysis(Analysis analysis, MissingCodes codes) implements Analysis {
    /** Starts a warning about the second input. */
    public static final String IN_SECOND = "In the new rows: ";

    @Override
    public Outline configure(Schema input) {
        return configure(input, null);
    }

    @Override
    public Outline configure(Schema input, @Nullable Schema second) {
        return analysis.configure(
                ScreenedTable.schema(input, codes), second == null ? null : ScreenedTable.schema(second, codes));
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        return execute(input, null, execution);
    }

    @Override
    public Result execute(InputTable input, @Nullable InputTable second, Execution execution) {
        ScreenedTable table = new ScreenedTable(input, codes);
        ScreenedTable other = second == null ? null : new ScreenedTable(second, codes);
        Result result = analysis.execute(table, other, execution);
        // These come first, as they are often the cause of the analysis's own.
        List<String> warnings = new ArrayList<>(table.oddValues());
        table.repeatedRows().ifPresent(warnings::add);
        if (other != null) {
            other.oddValues().forEach(warning -> warnings.add(IN_SECOND + warning));
        }
        warnings.addAll(result.warnings());
        return new Result(
                result.answer(),
                result.tables().stream().map(ScreenedAnalysis::forHost).toList(),
                List.copyOf(warnings),
                result.variables(),
                result.model(),
                result.figure());
    }

    private static ResultTable forHost(ResultTable table) {
        ResultTable.Appendix appendix = table.appendix();
        return new ResultTable(
                table.layout(),
                (sink, execution) ->
                        table.writeTo((row, cells) -> sink.add(ScreenedTable.source(row), cells), execution),
                appendix != null && appendix.input() instanceof ScreenedTable screened
                        ? new ResultTable.Appendix(screened.source(), appendix.columns())
                        : appendix);
    }
}
