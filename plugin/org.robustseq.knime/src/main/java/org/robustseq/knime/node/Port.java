package org.robustseq.knime.node;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.pmml.PMMLPortObject;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.text.Markup;

/**
 * A port of a node.
 *
 * @param description in the XML of KNIME's node descriptions
 * @param rowsOf the input port, from 0, whose rows an output holds; empty if its rows are its own
 */
public record Port(PortType type, String name, String description, OptionalInt rowsOf) {
    private Port(PortType type, String name, String description) {
        this(type, name, description, OptionalInt.empty());
    }

    /** The input table. */
    public static Port input(String name, String description) {
        return new Port(BufferedDataTable.TYPE, name, description);
    }

    /** The input of a regression. */
    public static Port trainingData() {
        return input("Training data", "A table with a numeric target and at least one predictor.");
    }

    /** An input table that need not be connected. */
    public static Port optionalInput(String name, String description) {
        return new Port(BufferedDataTable.TYPE_OPTIONAL, name, description);
    }

    /** The model of a regression. */
    public static Port model() {
        return new Port(
                PMMLPortObject.TYPE,
                "Model",
                "The fitted model in PMML, for KNIME's Regression Predictor, which takes a level that the fit has not seen for the reference level.");
    }

    /** An output table, with the meaning of each of its columns. */
    public static Port of(TableDefinition<?> table) {
        String name =
                Character.toUpperCase(table.name().charAt(0)) + table.name().substring(1);
        String columns = table.columns().stream()
                .map(column ->
                        "<li><b>" + Markup.escape(column.name()) + "</b>: " + Markup.escape(column.meaning()) + "</li>")
                .collect(Collectors.joining());
        return new Port(
                BufferedDataTable.TYPE,
                name,
                Markup.escape(table.meaning()) + (columns.isEmpty() ? "" : "<ul>" + columns + "</ul>"));
    }

    /** The same output, as one that holds rows of this input, so that selecting either selects both. */
    public Port withRowsOf(int input) {
        return new Port(type, name, description, OptionalInt.of(input));
    }
}
