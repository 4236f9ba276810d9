package org.robustseq.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.model.LinearModel;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.report.Figure;

/**
 * What an analysis found.
 *
 * @param answer a plain sentence or two that a person can act on
 * @param tables the output tables, in port order
 * @param warnings what the user should know before trusting the tables
 * @param variables the flow variables
 * @param model a regression's model; null for other nodes
 * @param figure drawn only when a host asks for the report
 */
public record Result(
        String answer,
        List<ResultTable> tables,
        List<String> warnings,
        List<Variable> variables,
        @Nullable LinearModel model,
        Figure figure) {

    /** The result of a node that gives tables alone. The caveats among the warnings end its answer. */
    public static Result of(String answer, Warnings warnings, ResultTable... tables) {
        return new Result(
                answer + warnings.caveats(),
                List.of(tables),
                warnings.toList(),
                List.of(),
                null,
                execution -> List.of());
    }

    /** Returns a copy with these flow variables. */
    public Result withVariables(List<Variable> variables) {
        return new Result(answer, tables, warnings, variables, model, figure);
    }

    /** Returns a copy with this model. */
    public Result withModel(LinearModel model) {
        return new Result(answer, tables, warnings, variables, model, figure);
    }

    /** Returns a copy with this figure. */
    public Result withFigure(Figure figure) {
        return new Result(answer, tables, warnings, variables, model, figure);
    }
}
