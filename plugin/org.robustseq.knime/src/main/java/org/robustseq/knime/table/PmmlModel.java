package org.robustseq.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLGeneralRegressionContent;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLGeneralRegressionTranslator;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLPCell;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLPCovCell;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLPPCell;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLParameter;
import org.knime.base.node.mine.regression.pmmlgreg.PMMLPredictor;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.core.node.port.pmml.PMMLPortObject;
import org.knime.core.node.port.pmml.PMMLPortObjectSpec;
import org.knime.core.node.port.pmml.PMMLPortObjectSpecCreator;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.model.LinearModel;
import org.robustseq.analysis.model.ModelColumns;
import org.robustseq.analysis.text.Words;

/** A linear model in PMML, in the form that KNIME's Regression Predictor reads. */
public final class PmmlModel {
    private final List<DataColumnSpec> columns = new ArrayList<>();
    private final List<PMMLPredictor> factors = new ArrayList<>();
    private final List<PMMLPredictor> covariates = new ArrayList<>();
    private final List<PMMLParameter> parameters = new ArrayList<>();
    private final List<PMMLPPCell> design = new ArrayList<>();
    private final List<PMMLPCell> coefficients = new ArrayList<>();

    private PmmlModel() {}

    /** What is known of the model before it is fitted. */
    public static PMMLPortObjectSpec spec(ModelColumns model, DataTableSpec input) {
        return spec(
                model.target(),
                Stream.of(
                                model.predictors().stream().map(input::getColumnSpec),
                                model.codes().stream()
                                        .map(name -> new DataColumnSpecCreator(name, StringCell.TYPE).createSpec()),
                                model.days().stream()
                                        .map(name -> new DataColumnSpecCreator(name, DoubleCell.TYPE).createSpec()))
                        .flatMap(columns -> columns)
                        .toList());
    }

    private static PMMLPortObjectSpec spec(String targetName, List<DataColumnSpec> predictors) {
        DataColumnSpec target = new DataColumnSpecCreator(targetName, DoubleCell.TYPE).createSpec();
        PMMLPortObjectSpecCreator creator = new PMMLPortObjectSpecCreator(new DataTableSpec(
                Stream.concat(predictors.stream(), Stream.of(target)).toArray(DataColumnSpec[]::new)));
        creator.setLearningCols(predictors);
        creator.setTargetCol(target);
        return creator.createSpec();
    }

    /**
     * The fitted model, which asks only for the columns that the fit uses. KNIME's PMML changes an unprintable character, and
     * the Predictor then mixes up levels in silence, so a model that holds one gives an inactive port and a warning.
     */
    public static PortObject of(LinearModel model, DataTableSpec input, Consumer<String> warnings) {
        Optional<String> unfit = model.terms().stream()
                .filter(PmmlModel::hasLostCharacter)
                .map(LinearModel.Term::column)
                .findFirst();
        if (unfit.isPresent()) {
            warnings.accept(
                    "The Model port is inactive: the name or a level of column " + Words.quote(unfit.get())
                            + " holds a tab, a line break or another unprintable character, which PMML cannot keep. Rename the column or clean its text.");
            return InactiveBranchPortObject.INSTANCE;
        }
        PmmlModel pmml = new PmmlModel();
        pmml.addParameter("Intercept", model.interceptAtFalse(name -> isFlag(name, input)));
        for (LinearModel.Term term : model.terms()) {
            if (term instanceof LinearModel.Slope slope) {
                pmml.addCovariate(slope.column(), DoubleCell.TYPE, slope.coefficient());
            } else if (isFlag(term.column(), input)) {
                pmml.addFlag((LinearModel.Factor) term);
            } else {
                pmml.addFactor((LinearModel.Factor) term);
            }
        }
        PMMLPortObject port = new PMMLPortObject(spec(model.target(), pmml.columns));
        port.addModelTranslater(new PMMLGeneralRegressionTranslator(pmml.content(model.method())));
        return port;
    }

    private static boolean isFlag(String column, DataTableSpec input) {
        return Columns.type(input.getColumnSpec(column)) == ColumnType.BOOLEAN;
    }

    /** XML has no place for these but for tabs and line breaks, which an attribute turns into spaces. */
    private static boolean hasLostCharacter(LinearModel.Term term) {
        Stream<String> levels = term instanceof LinearModel.Factor factor
                ? factor.levels().stream().map(LinearModel.Level::value)
                : Stream.empty();
        return Stream.concat(Stream.of(term.column()), levels)
                .flatMapToInt(String::codePoints)
                .anyMatch(c -> c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE);
    }

    private void addCovariate(String column, DataType type, double coefficient) {
        columns.add(new DataColumnSpecCreator(column, type).createSpec());
        covariates.add(new PMMLPredictor(column));
        String exponent = "1";
        design.add(new PMMLPPCell(exponent, column, addParameter(column, coefficient)));
    }

    /** As a factor it would not survive a PMML file, from which KNIME reads back the levels of text alone. */
    private void addFlag(LinearModel.Factor flag) {
        addCovariate(flag.column(), BooleanCell.TYPE, flag.effectOfTrue());
    }

    /** The Predictor wants the levels as the column's domain, and a parameter for each but the first, in a row. */
    private void addFactor(LinearModel.Factor factor) {
        String column = factor.column();
        List<LinearModel.Level> levels = factor.levels();
        DataCell[] values =
                levels.stream().map(level -> new StringCell(level.value())).toArray(DataCell[]::new);
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column, StringCell.TYPE);
        creator.setDomain(new DataColumnDomainCreator(values).createDomain());
        columns.add(creator.createSpec());
        factors.add(new PMMLPredictor(column));
        for (LinearModel.Level level : levels.subList(1, levels.size())) {
            design.add(
                    new PMMLPPCell(level.value(), column, addParameter(column + "=" + level.value(), level.effect())));
        }
    }

    /** Returns the parameter's name, which is a number so that no two columns can give the same. */
    private String addParameter(String label, double coefficient) {
        String name = "p" + parameters.size();
        parameters.add(new PMMLParameter(name, label));
        coefficients.add(new PMMLPCell(name, coefficient));
        return name;
    }

    private PMMLGeneralRegressionContent content(String method) {
        return new PMMLGeneralRegressionContent(
                PMMLGeneralRegressionContent.ModelType.generalLinear,
                "RobustSeq",
                PMMLGeneralRegressionContent.FunctionName.regression,
                method,
                parameters.toArray(PMMLParameter[]::new),
                factors.toArray(PMMLPredictor[]::new),
                covariates.toArray(PMMLPredictor[]::new),
                design.toArray(PMMLPPCell[]::new),
                new PMMLPCovCell[0],
                coefficients.toArray(PMMLPCell[]::new));
    }
}
