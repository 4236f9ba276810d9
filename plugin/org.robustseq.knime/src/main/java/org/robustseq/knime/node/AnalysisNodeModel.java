package org.robustseq.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.VariableType;
import org.robustseq.analysis.Memory;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.report.Report;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.knime.parameters.AnalysisParameters;
import org.robustseq.knime.table.Columns;
import org.robustseq.knime.table.KnimeTable;
import org.robustseq.knime.table.OutputTables;
import org.robustseq.knime.table.PmmlModel;

/** Runs the analysis that a node's parameters describe. */
public final class AnalysisNodeModel extends NodeModel {
    private static final String REPORT_FILE = "report.html";
    private static final String NO_REPORT = "<h1>Execute the node to see its result.</h1>";

    /** Where the computation and then the figure end on the progress bar; the tables take the rest. */
    private static final double COMPUTED = 0.7;

    private static final double DRAWN = 0.75;

    private final NodeDefinition node;
    private final List<HiLiteHandler> ownSelections;
    private AnalysisParameters parameters;

    /** What the parameters were loaded from; null in a new node. */
    private @Nullable NodeSettings loaded;

    /** Whether the parameters are still those of a new node, which has seen no table. */
    private boolean untouched = true;

    private volatile String reportBody = NO_REPORT;

    AnalysisNodeModel(NodeDefinition node) {
        super(
                node.inputs().stream().map(Port::type).toArray(PortType[]::new),
                node.outputs().stream().map(Port::type).toArray(PortType[]::new));
        this.node = node;
        ownSelections = node.outputs().stream().map(port -> new HiLiteHandler()).toList();
        parameters = WebUi.defaults(node.parameters());
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        DataTableSpec input = inputs[0] instanceof DataTableSpec connected ? connected : new DataTableSpec();
        if (untouched && input.getNumColumns() > 0) {
            untouched = false;
            parameters.suggestColumn(input).ifPresent(this::setWarningMessage);
        }
        DataTableSpec second = inputs.length > 1 ? (DataTableSpec) inputs[1] : null;
        Outline outline;
        try {
            outline = inEffect(warning -> {})
                    .screened(input)
                    .configure(Columns.schema(input), second == null ? null : Columns.schema(second));
        } catch (InvalidInputException refusal) {
            throw Refusals.ofSettings(refusal);
        }
        outline.variables().forEach(this::push);
        List<PortObjectSpec> outputs = new ArrayList<>();
        if (outline.model() != null) {
            outputs.add(PmmlModel.spec(outline.model(), input));
        }
        for (TableLayout layout : outline.tables()) {
            outputs.add(OutputTables.spec(layout, second != null && carriesSecond(outputs.size()) ? second : input));
        }
        return outputs.toArray(PortObjectSpec[]::new);
    }

    /** Whether an output's carried columns are those of the second input. */
    private boolean carriesSecond(int port) {
        return node.outputs().get(port).rowsOf().orElse(0) == 1;
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context) throws Exception {
        KnimeTable input = new KnimeTable((BufferedDataTable) inputs[0]);
        KnimeTable second =
                inputs.length > 1 && inputs[1] instanceof BufferedDataTable rows ? new KnimeTable(rows) : null;
        try {
            return Memory.guard(() -> run(input, second, context));
        } catch (InvalidInputException refusal) {
            throw Refusals.ofData(refusal, second == null ? List.of(input) : List.of(input, second));
        } catch (RuntimeException failure) {
            // KNIME also cancels by an interrupt, which its tables report as a failure of their own.
            context.checkCanceled();
            throw failure;
        }
    }

    private AnalysisParameters inEffect(Consumer<String> warnings) throws InvalidSettingsException {
        return loaded == null
                ? parameters
                : WebUi.load(node.parameters(), OptionalSettings.tickedByVariables(loaded, warnings));
    }

    private PortObject[] run(KnimeTable input, @Nullable KnimeTable second, ExecutionContext context)
            throws InvalidSettingsException, CanceledExecutionException {
        Execution execution = Executions.of(context);
        List<String> warnings = new ArrayList<>();
        Result result =
                inEffect(warnings::add).screened(input.spec()).execute(input, second, execution.part(0, COMPUTED));
        warnings.addAll(result.warnings());
        List<PortObject> outputs = new ArrayList<>();
        if (result.model() != null) {
            outputs.add(PmmlModel.of(result.model(), input.spec(), warnings::add));
        }
        // Once a table is closed, KNIME takes a core to write it to disk, so the figure comes first.
        Report report = Report.of(node.name(), result, input::rowIds, execution.part(COMPUTED, DRAWN));
        Execution writing = execution.part(DRAWN, 1);
        int tables = result.tables().size();
        for (int i = 0; i < tables; i++) {
            Execution share = writing.part((double) i / tables, (i + 1.0) / tables);
            KnimeTable source = second != null && carriesSecond(outputs.size()) ? second : input;
            outputs.add(OutputTables.write(result.tables().get(i), source.spec(), context, share));
        }
        reportBody = report.body();
        result.variables().forEach(this::push);
        result.variables().stream().flatMap(AnalysisNodeModel::overflow).forEach(warnings::add);
        setWarningMessage(warnings.isEmpty() ? null : String.join("\n", warnings));
        return outputs.toArray(PortObject[]::new);
    }

    /**
     * A missing number goes out as NaN, so that it hides the stand-in from configure time. A count goes out as an int,
     * which can set any numeric option downstream, where a long cannot set an int.
     */
    private void push(Variable variable) {
        if (variable instanceof Variable.Flag flag) {
            pushFlowVariable(flag.name(), VariableType.BooleanType.INSTANCE, flag.value());
        } else if (variable instanceof Variable.Count count) {
            pushFlowVariableInt(count.name(), (int) Math.min(count.value(), Integer.MAX_VALUE));
        } else {
            pushFlowVariableDouble(variable.name(), ((Variable.Real) variable).value());
        }
    }

    private static Stream<String> overflow(Variable variable) {
        return variable instanceof Variable.Count count && count.value() > Integer.MAX_VALUE
                ? Stream.of("The flow variable " + count.name() + " can hold only " + Words.count(Integer.MAX_VALUE)
                        + " of the " + Words.count(count.value()) + ". Take the full number from the table.")
                : Stream.empty();
    }

    /** The page that the view shows. */
    String page() {
        return new Report(node.name(), reportBody).html();
    }

    /** Row IDs of a summary are counted from Row0, as an input's may be, so they must not share its selection. */
    @Override
    protected HiLiteHandler getOutHiLiteHandler(int port) {
        OptionalInt input = node.outputs().get(port).rowsOf();
        return input.isPresent() ? getInHiLiteHandler(input.getAsInt()) : ownSelections.get(port);
    }

    @Override
    protected void reset() {
        ownSelections.forEach(HiLiteHandler::fireClearHiLiteEvent);
        reportBody = NO_REPORT;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        WebUi.save(parameters, settings);
    }

    /** The analysis checks the values in {@link #configure}, so that a wrong one stays in the dialog to be mended. */
    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        WebUi.load(node.parameters(), settings);
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = WebUi.load(node.parameters(), settings);
        loaded = OptionalSettings.copy(settings);
        untouched = false;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Files.write(folder.toPath().resolve(REPORT_FILE), reportBody.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        reportBody = Files.readString(folder.toPath().resolve(REPORT_FILE));
    }
}
