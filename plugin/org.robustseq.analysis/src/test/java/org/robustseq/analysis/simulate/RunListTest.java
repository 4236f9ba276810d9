package org.robustseq.analysis.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Interval;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.simulation.Run;

class RunListTest {
    @Test
    void givesBackEveryRunAsItCame() {
        List<Run> runs = new ArrayList<>();
        for (PlanStatus status : PlanStatus.values()) {
            runs.add(new Run(runs.size() + 1, status, Integer.MAX_VALUE, Double.NaN, Interval.MISSING, false));
            runs.add(new Run(runs.size() + 1, status, 1, -0.1, new Interval(Double.NEGATIVE_INFINITY, 1e9), true));
        }
        RunList held = new RunList(runs.size());

        runs.forEach(held::append);

        assertThat(held).containsExactlyElementsOf(runs);
    }
}
