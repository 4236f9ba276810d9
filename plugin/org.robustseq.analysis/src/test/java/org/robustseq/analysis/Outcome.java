package org.robustseq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.core.Execution;

/** Runs an analysis as a host would, checks it against its outline, and holds every table. */
public record Outcome(Result result, Map<String, List<Map<String, Object>>> tables) {
    public static Outcome of(Analysis analysis, MemoryTable input) {
        return of(analysis, input, Execution.allCores());
    }

    public static Outcome of(Analysis analysis, MemoryTable input, Execution execution) {
        return of(analysis.configure(input.schema()), analysis.execute(input, execution), execution);
    }

    public static Outcome of(Analysis analysis, MemoryTable input, MemoryTable second) {
        Execution execution = Execution.allCores();
        return of(
                analysis.configure(input.schema(), second.schema()),
                analysis.execute(input, second, execution),
                execution);
    }

    private static Outcome of(Outline outline, Result result, Execution execution) {
        assertThat(result.tables()).map(ResultTable::layout).isEqualTo(outline.tables());
        assertThat(result.variables())
                .map(Variable::name)
                .isEqualTo(outline.variables().stream().map(Variable::name).toList());
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        result.tables().forEach(table -> tables.put(table.layout().name(), read(table, execution)));
        return new Outcome(result, tables);
    }

    private static List<Map<String, Object>> read(ResultTable table, Execution execution) {
        TableLayout layout = table.layout();
        List<Map<String, Object>> rows = new ArrayList<>();
        List<List<Object>> own = new ArrayList<>();
        table.writeTo(
                (source, cells) -> {
                    assertThat(cells).hasSameSizeAs(layout.own());
                    Map<String, Object> row = new LinkedHashMap<>();
                    layout.carried()
                            .forEach(column -> row.put(
                                    column.name(), source == null ? null : ((MemoryTable.Row) source).cell(column)));
                    for (int i = 0; i < cells.size(); i++) {
                        row.put(layout.own().get(i).name(), cells.get(i));
                    }
                    rows.add(row);
                    own.add(new ArrayList<>(cells));
                },
                execution);
        if (table.appendix() != null) {
            List<List<Object>> appended = new ArrayList<>();
            table.appendix().columns().writeTo((source, cells) -> appended.add(new ArrayList<>(cells)), execution);
            assertThat(appended).as("the cells that KNIME appends").isEqualTo(own);
        }
        return rows;
    }

    public List<Map<String, Object>> rows(String table) {
        assertThat(tables).containsKey(table);
        return tables.get(table);
    }

    /** The table's only row. */
    public Map<String, Object> row(String table) {
        assertThat(rows(table)).hasSize(1);
        return rows(table).get(0);
    }

    /** The only row with this value in this column. */
    public Map<String, Object> row(String table, String column, Object value) {
        List<Map<String, Object>> matches = rows(table).stream()
                .filter(row -> value.equals(row.get(column)))
                .toList();
        assertThat(matches).hasSize(1);
        return matches.get(0);
    }

    /** All warnings, a line each. */
    public String warnings() {
        return String.join("\n", result.warnings());
    }
}
