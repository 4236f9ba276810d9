package org.robustseq.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.robustseq.analysis.simulate.Distribution;
import org.robustseq.analysis.simulate.PlannerKind;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.ScaleMethod;
import org.robustseq.core.regression.Division;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.regression.Weighting;
import org.robustseq.core.sequential.Spread;
import org.robustseq.core.sequential.StoppingRule;
import org.robustseq.core.sequential.ThreeStageMethod;

class ParametersTest {
    /** Each dialog enum whose name ends in Choice, and the enum that it stands for. */
    private static final Map<String, Class<?>> TWINS = Map.ofEntries(
            Map.entry("LocationParameters.EstimatorChoice", Estimator.class),
            Map.entry("LocationParameters.ScaleChoice", ScaleMethod.class),
            Map.entry("MeasurementParameters.IntervalChoice", IntervalMethod.class),
            Map.entry("CriticalPointParameters.MethodChoice", CriticalPointMethod.class),
            Map.entry("ThreeStageRuleParameters.MethodChoice", ThreeStageMethod.class),
            Map.entry("TwoStageRuleParameters.SpreadChoice", Spread.class),
            Map.entry("SequentialRuleParameters.RuleChoice", StoppingRule.class),
            Map.entry("RegressionPlannerParameters.MethodChoice", RegressionPlanMethod.class),
            Map.entry("LawParameters.DistributionChoice", Distribution.class),
            Map.entry("SimulatorParameters.PlannerChoice", PlannerKind.class),
            Map.entry("RegressionParameters.IntervalChoice", RegressionInterval.class),
            Map.entry("PPointParameters.DivisionChoice", Division.class),
            Map.entry("MMParameters.WeightingChoice", Weighting.class),
            Map.entry("WilcoxonParameters.DirectionChoice", RankDirection.class));

    @Test
    void dialogsOfferJustTheChoicesThatTheAnalysesHave() {
        assertThat(Bundle.classes())
                .filteredOn(type -> type.isEnum() && type.getSimpleName().endsWith("Choice"))
                .isNotEmpty()
                .allSatisfy(choice -> {
                    String name = choice.getEnclosingClass().getSimpleName() + "." + choice.getSimpleName();
                    assertThat(TWINS).containsKey(name);
                    assertThat(constants(choice)).containsExactlyInAnyOrderElementsOf(constants(TWINS.get(name)));
                });
    }

    private static List<String> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .toList();
    }

    /** KNIME parses these as XML, and drops the whole node if one is not. */
    @Test
    void descriptionsOfOptionsAndChoicesAreXml() {
        assertThat(Bundle.classes().stream().flatMap(type -> Arrays.stream(type.getDeclaredFields())))
                .filteredOn(field -> field.isEnumConstant() || field.isAnnotationPresent(Widget.class))
                .isNotEmpty()
                .allSatisfy(field -> {
                    String description = field.isEnumConstant()
                            ? field.getAnnotation(Label.class).description()
                            : field.getAnnotation(Widget.class).description();
                    assertThat(Bundle.parse("<p>" + description + "</p>")
                                    .getDocumentElement()
                                    .getTextContent())
                            .matches("|.*\\.");
                });
    }
}
