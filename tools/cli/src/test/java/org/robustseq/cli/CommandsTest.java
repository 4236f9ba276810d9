package org.robustseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    private static final String AWKWARD_NAMES = """
            "dose, mg",dose,"say ""when\"\"",Größe,y
            1,4,2,7,3.1
            2,1,9,3,4.7
            3,5,4,8,7.9
            4,2,7,1,8.2
            5,8,1,6,12.4
            6,3,8,2,12.1
            7,9,3,9,17.3
            """;

    @Test
    void plansNewcombsSample() {
        Call call = Call.of("three-stage examples/newcomb.csv --column time --half-width 1.5");
        assertThat(call.output())
                .containsPattern("Final Size +47\n")
                .contains("47 observations suffice", "27.47 ± 1.5");
        assertThat(call.err()).isEmpty();
    }

    /** R: {@code t.test(MASS::newcomb)}. */
    @Test
    void printsFullPrecision() {
        Call call = Call.of("huber examples/newcomb.csv --estimator mean --format csv");
        assertThat(call.number(0, "Estimate")).isCloseTo(1730.0 / 66, within(1e-13));
        assertThat(call.number(0, "Lower Bound")).isCloseTo(23.57059, within(1e-5));
    }

    /** Each flag reaches the analysis: the table differs from the one without it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            huber examples/michelson.csv | --column Speed; --group Expt; --estimator mean; --h 1; --confidence 90
            huber examples/newcomb.csv | --contamination 0.2; --scale joint; --scale 4.1; --table rows
            critical-point examples/michelson.csv --column Speed | --resamples 99; --seed 2; --group Expt; --h 1
            three-stage examples/michelson.csv --column Speed --half-width 15 | --pilot 30; --min-sd 70; --budget 40
            three-stage examples/michelson.csv --column Speed --half-width 15 | --order Run; --fraction 0.9; --h 1
            three-stage examples/newcomb.csv --half-width 1.5 | --use-surplus; --method normal; --confidence 90
            three-stage examples/newcomb.csv --half-width 0.1 | --gamma 0.2; --method given --critical-point 3
            three-stage examples/newcomb.csv --half-width 0.1 --method studentized | --seed 2; --resamples 99
            two-stage examples/michelson.csv --column Speed --half-width 3% | --spread mean-deviation; --group Expt
            sequential examples/michelson.csv --column Speed --half-width 20 | --rule chow-robbins; --h 1
            regression-planner examples/hill-races.csv --target time --radius 9 | --pilot 25; --order dist; --budget 21
            regression-planner examples/hill-races.csv --target time --radius 3 | --method studentized; --fraction 0.9
            regression-planner examples/hill-races.csv --target time --radius 3 | --method wilcoxon; --min-sd 9
            regression-planner examples/hill-races.csv --target time --radius 30 --method chi-square | --use-surplus; --table sample
            regression-planner examples/stackloss.csv --target stack.loss --radius 0.1 --method standardized | --seed 2
            simulate --half-width 0.4 --runs 20 | --seed 2; --planner two-stage; --planner sequential; --method normal
            simulate --half-width 0.4 --runs 20 | --distribution laplace; --half-width 0.5; --critical-point-at 9
            simulate --half-width 0.4 --runs 20 | --outlier-share 0.3; --outlier-sd 9; --pilot 40; --h 0.5
            simulate --half-width 2 --runs 20 | examples/newcomb.csv; examples/stackloss.csv --column stack.loss
            p-point examples/hill-races.csv --target time | --division mean; --unequal-variances; --predictors dist
            mm examples/standards.csv --target area | --weighting 1/x; --weighting 1/X2; --no-intercept; --confidence 90
            mm examples/hill-races.csv --target time --predictors dist | --weights climb; --table rows
            mm examples/standards.csv --target area --new examples/standards.csv --table predictions | --inverse
            wilcoxon examples/stackloss.csv --target stack.loss | --direction raw; --resolution 1; --confidence 90
            wilcoxon examples/stackloss.csv --target stack.loss --resolution 1 | --seed 2; --table fit
            """)
    void passesOnEachFlag(String command, String flags) {
        String plain = Call.of(command + " --format csv").output();
        for (String flag : flags.split(";", -1)) {
            assertThat(Call.of(command + " --format csv " + flag).output())
                    .as(flag)
                    .isNotEqualTo(plain);
        }
    }

    @Test
    void dividesByTheUsersColumns() {
        String table = "x,high,y\n1,FALSE,1\n2,TRUE,5\n3,FALSE,3\n6,TRUE,11\n";
        Call call = Call.piped(table, "p-point - --target y --division columns --division-columns high --format csv");
        assertThat(call.number(0, "Coeff.")).isCloseTo((8 - 2) / (4.0 - 2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --predictors 'dose, mg'                         | dose, mg
            --predictors 'dose,dose, mg,Größe'              | dose;dose, mg;Größe
            --predictors '"dose, mg", dose'                 | dose, mg;dose
            --predictors 'say "when"' --predictors GRÖßE    | say "when";Größe
            """)
    void takesListsOfAwkwardNames(String flags, String names) {
        assertThat(Call.piped(AWKWARD_NAMES, "p-point - --target y --format csv " + flags)
                        .rows())
                .map(row -> row.get("Variable"))
                .containsExactlyInAnyOrder((names + ";Intercept").split(";", -1));
    }

    @Test
    void matchesANameWhoseAccentIsTypedApart() {
        assertThat(Call.piped(AWKWARD_NAMES, "huber - --column Gro\u0308ße --format csv")
                        .rows())
                .map(row -> row.get("Column"))
                .containsExactly("Größe");
    }

    static Stream<String> commands() {
        return StartupTraining.COMMANDS.stream();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void trainsOnACommandThatWorks(String command) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        assertThat(StartupTraining.run(command, messages))
                .as(messages::toString)
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void showsHelpWhoseExampleAndTablesWork(String command) {
        String name = Call.words(command).get(0);
        assertThat(Call.of("--help").output()).contains("\n  " + name + " ");
        String page = Call.of(name + " --confidence 90 --help").output();
        assertThat(page)
                .contains("Default: 95.")
                .isEqualTo(Call.of("help " + name).output());
        String example = page.substring(page.indexOf("Example: robustseq") + "Example: robustseq".length())
                .replaceAll("\\S+\\.csv", "examples/$0");
        String refusal = Call.of(example + " --table none").refusal();
        List<String> tables =
                List.of(refusal.replaceAll("(?s).*Choose from |\\.\n", "").split(", | and "));
        assertThat(page.substring(page.indexOf("Tables:"))).contains(tables);
    }
}
