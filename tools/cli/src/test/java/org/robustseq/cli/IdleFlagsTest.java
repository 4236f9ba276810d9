package org.robustseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleFlagsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            huber examples/newcomb.csv --estimator mean | --h 1 --scale joint | --h and --scale have
            critical-point examples/newcomb.csv --estimator mean --resamples 99 | --contamination 0.1 | --contamination has
            sequential examples/newcomb.csv --half-width 2 --rule chow-robbins | --estimator huber | --estimator has
            sequential examples/newcomb.csv --half-width 2 --estimator mean | --h 1 | --h has
            sequential examples/newcomb.csv --half-width 2 | --resamples 99 | --resamples has
            three-stage examples/newcomb.csv --half-width 2 | --resamples 1e8 | --resamples has
            regression-planner examples/hill-races.csv --target time --radius 9 | --resamples 99 | --resamples has
            huber examples/newcomb.csv | --seed 2 | --seed has
            three-stage examples/newcomb.csv --half-width 2 | --seed 2 | --seed has
            two-stage examples/newcomb.csv --half-width 2 | --seed 2 | --seed has
            sequential examples/newcomb.csv --half-width 2 | --seed 2 | --seed has
            regression-planner examples/hill-races.csv --target time --radius 9 | --seed 2 | --seed has
            p-point examples/hill-races.csv --target time | --seed 2 | --seed has
            wilcoxon examples/hill-races.csv --target time | --seed 2 | --seed has
            simulate --half-width 1 --runs 20 | --resamples 99 | --resamples has
            simulate --half-width 1 --runs 20 --planner sequential --rule chow-robbins | --h 1 | --h has
            """)
    void warnsOfAFlagThatChangesNothing(String line, String flags, String subject) {
        Call plain = Call.of(line + " --format csv");
        Call typed = Call.of(line + " --format csv " + flags);
        assertThat(typed.output()).isEqualTo(plain.output());
        assertThat(typed.err()).contains("Warning: " + subject + " no effect with the ");
        assertThat(plain.err()).doesNotContain("no effect");
    }

    @ParameterizedTest
    @CsvSource({
        "sequential --rule chow-robbins --estimator mean",
        "sequential --rule bootstrap --resamples 99 --h 1 --seed 2",
        "three-stage --method studentized --resamples 99 --scale joint --seed 2"
    })
    void saysNothingWhereTheFlagsHold(String line) {
        Call call = Call.of(line + " examples/newcomb.csv --half-width 3");
        assertThat(call.output()).isNotEmpty();
        assertThat(call.err()).doesNotContain("no effect");
    }
}
