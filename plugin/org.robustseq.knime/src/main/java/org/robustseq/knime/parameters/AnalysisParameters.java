package org.robustseq.knime.parameters;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.screen.MissingCodes;
import org.robustseq.analysis.screen.ScreenedAnalysis;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.knime.table.Columns;

/** The options of a node. The limits of a dialog's fields are hints: the analysis checks every value. */
public abstract class AnalysisParameters implements NodeParameters {
    @Widget(title = CommonWording.CONFIDENCE_LABEL, description = CommonWording.CONFIDENCE_HELP)
    @NumberInputWidget(minValidation = Bounds.LeastConfidence.class, maxValidation = Bounds.BelowHundred.class)
    @Layout(Sections.Precision.Level.class)
    protected double confidence = Confidence.DEFAULT_PERCENT;

    @Widget(title = TableWording.MISSING_LABEL, description = TableWording.MISSING_HELP)
    @TextInputWidget(placeholder = TableWording.MISSING_PLACEHOLDER)
    @Layout(Sections.Table.class)
    @Advanced
    @Migrate(loadDefaultIfAbsent = true)
    String missingCodes = "";

    /** The analysis that the node runs: its own, on a table whose coded cells are missing. */
    public final Analysis screened(DataTableSpec input) {
        return new ScreenedAnalysis(analysis(input), MissingCodes.of(List.of(missingCodes)));
    }

    /** The analysis with these options, for a table of these columns. */
    public abstract Analysis analysis(DataTableSpec input);

    /** Selects a column when a new node first sees a table. Returns a warning if the table has others. */
    public Optional<String> suggestColumn(DataTableSpec input) {
        return Optional.empty();
    }

    /** Selects the last numeric column, as KNIME's learners do, since counters and labels tend to come first. */
    protected static Optional<String> suggestLastNumeric(DataTableSpec input, String option, Consumer<String> select) {
        List<DataColumnSpec> numeric = Columns.ofType(input, ColumnType.NUMBER);
        if (numeric.isEmpty()) {
            return Optional.empty();
        }
        String name = numeric.get(numeric.size() - 1).getName();
        select.accept(name);
        return input.getNumColumns() == 1
                ? Optional.empty()
                : Optional.of("Auto-selected " + Words.quote(name) + " as the " + option + ".");
    }
}
