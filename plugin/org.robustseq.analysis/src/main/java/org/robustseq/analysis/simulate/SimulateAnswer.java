package org.robustseq.analysis.simulate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.robustseq.analysis.simulate.Scenario.Finding;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.simulation.SizeDistribution;
import org.robustseq.core.simulation.Summary;

/** What the plan costs and whether it covers, in a few sentences. */
final class SimulateAnswer {
    /** A coverage is said to fall short only if it is so many standard errors below the level. */
    private static final double SHORTFALL_ERRORS = 3;

    private SimulateAnswer() {}

    /** The remedy is added where a plan falls short. */
    static String of(List<Scenario> scenarios, Confidence confidence, String remedy) {
        List<Finding> findings = scenarios.stream()
                .map(Scenario::finding)
                .filter(Objects::nonNull)
                .toList();
        if (findings.isEmpty()) {
            return scenarios.isEmpty()
                    ? "Nothing was simulated, as the table has no rows."
                    : scenarios.get(0).group().prefix() + scenarios.get(0).note();
        }
        String answer = scenarios.size() == 1
                ? scenarios.get(0).group().prefix() + single(findings.get(0), confidence)
                : several(findings, scenarios.size(), confidence);
        return findings.stream().anyMatch(found -> fallsShort(found.summary(), confidence)) ? answer + remedy : answer;
    }

    /** The half-width as the user gave it. */
    static String halfWidth(Scenario scenario) {
        return Words.number(scenario.planner().halfWidth().value(), 6)
                + (scenario.planner().halfWidth().isPercent() ? "%" : "");
    }

    private static String single(Finding finding, Confidence confidence) {
        Summary summary = finding.summary();
        return cost(finding) + " It covered the true value in " + percent(summary.coverage()) + " of "
                + Words.count(summary.runs(), "run")
                + (fallsShort(summary, confidence) ? ", which is short of the " : ", against the ") + confidence
                + " promised."
                + (summary.budgetHits() == 0
                        ? ""
                        : " The budget ended " + Words.count(summary.budgetHits(), "run") + ".");
    }

    private static String cost(Finding finding) {
        SizeDistribution sizes = finding.summary().sizes();
        if (finding.summary().cutOff() > 0) {
            return "In " + Words.count(finding.summary().cutOff(), "run") + " the plan had not ended at "
                    + Words.count(finding.simulation().cutOffSize(), "observation") + ".";
        }
        return "The plan takes " + size(sizes.mean()) + " observations on average, and at most "
                + size(Math.ceil(sizes.percentile(95))) + " in 19 runs of 20.";
    }

    private static String several(List<Finding> findings, int asked, Confidence confidence) {
        List<Summary> summaries = findings.stream().map(Finding::summary).toList();
        DoubleSummaryStatistics means = summaries.stream()
                .mapToDouble(summary -> summary.sizes().mean())
                .summaryStatistics();
        DoubleSummaryStatistics coverages =
                summaries.stream().mapToDouble(Summary::coverage).summaryStatistics();
        long fallingShort =
                summaries.stream().filter(s -> fallsShort(s, confidence)).count();
        String cost = Double.isNaN(means.getSum())
                ? "Some runs did not end, and were cut off."
                : "The plans take " + range(means, SimulateAnswer::size) + " observations on average.";
        return cost + " They covered the true value in " + range(coverages, SimulateAnswer::percent)
                + " of the runs, against the " + confidence + " promised"
                + (fallingShort == 0 ? "." : "; that is short in " + part(fallingShort, summaries.size()) + ".")
                + (findings.size() == asked
                        ? ""
                        : " Nothing was simulated in " + part(asked - findings.size(), asked) + ".");
    }

    private static boolean fallsShort(Summary summary, Confidence confidence) {
        double error = Math.sqrt(confidence.level() * confidence.alpha() / summary.runs());
        return summary.coverage() < confidence.level() - SHORTFALL_ERRORS * error;
    }

    private static String part(long count, int of) {
        return Words.count(count) + " of " + Words.count(of, "case");
    }

    private static String range(DoubleSummaryStatistics values, DoubleFunction<String> words) {
        String least = words.apply(values.getMin());
        String most = words.apply(values.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    private static String size(double size) {
        return Words.count(Math.round(size));
    }

    /** To three digits, or as many more as tell a high coverage from 100%. */
    private static String percent(double share) {
        int digits = share > 0.99 && share < 1 ? 1 - (int) Math.floor(Math.log10(1 - share)) : 3;
        return Words.number(100 * share, Math.max(3, digits)) + "%";
    }
}
