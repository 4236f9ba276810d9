package org.robustseq.benchmarks.versus;

import org.robustseq.analysis.text.Words;

/** A row of the table: the work, what it stands beside, and the target. */
enum Comparison {
    CRITICAL_POINT("`boot` with `MASS::huber`", 100),
    WILCOXON("`rfit` and `summary`", 200),
    WILCOXON_FILE("`read.csv`, `rlm` and `summary`", 1),
    WILCOXON_FREAD("`fread`, `rlm` and `summary`, without R's start", 1 / 0.75),
    HUBER_FREAD("`fread` of that column and `huberM`", 1),
    MM_SMALL("`lmrob` and `summary`", 1),
    MM_MEDIUM("`lmrob` and `summary`", 1),
    MM("`lmrob` and `summary`", 8),
    HUBER("`MASS::huber`", 8),
    HODGES_LEHMANN("`wilcox.test(conf.int = TRUE)`", 100),
    P_POINT("`lm` and `summary`", 5),
    P_POINT_WIDE("`lm` and `summary`", 1),
    P_POINT_ANALYSIS("its own core", 1.0 / 8),
    WILCOXON_UNEQUAL("", Double.NaN, 2),
    SMALL_FILE("`read.csv` and `MASS::huber`", Double.NaN, 0.5);

    private final String beside;
    private final double leastRatio;

    /** The target of a row that has no ratio to reach. */
    private final double mostSeconds;

    Comparison(String beside, double leastRatio) {
        this(beside, leastRatio, Double.NaN);
    }

    Comparison(String beside, double leastRatio, double mostSeconds) {
        this.mostSeconds = mostSeconds;
        this.beside = beside;
        this.leastRatio = leastRatio;
    }

    Outcome run(int divisor) {
        return switch (this) {
            case CRITICAL_POINT -> Comparisons.criticalPoints(2_000_000 / divisor);
            case WILCOXON -> Comparisons.wilcoxon(100_000 / divisor);
            case WILCOXON_FILE -> Comparisons.wilcoxonFromFile(1_000_000 / divisor, false);
            case WILCOXON_FREAD -> Comparisons.wilcoxonFromFile(1_000_000 / divisor, true);
            case HUBER_FREAD -> Comparisons.huberFromFile(1_000_000 / divisor);
            case MM_SMALL -> Comparisons.mm(10_000 / divisor);
            case MM_MEDIUM -> Comparisons.mm(100_000 / divisor);
            case MM -> Comparisons.mm(1_000_000 / divisor);
            case HUBER -> Comparisons.huber(1_000_000 / divisor);
            case HODGES_LEHMANN -> Comparisons.hodgesLehmann(100_000 / divisor);
            case P_POINT -> Comparisons.pPoint(1_000_000 / divisor);
            case P_POINT_WIDE -> Comparisons.widePPoint(5000 / divisor, 999 / divisor);
            case P_POINT_ANALYSIS -> Comparisons.pPointAnalysis(1_000_000 / divisor);
            case WILCOXON_UNEQUAL -> Comparisons.wilcoxonRefits(999 / divisor);
            case SMALL_FILE -> Comparisons.smallFile();
        };
    }

    String beside() {
        return beside;
    }

    /** The target, and whether the outcome meets it. */
    String verdict(Outcome outcome) {
        boolean byRatio = !Double.isNaN(leastRatio);
        boolean met = byRatio ? outcome.ratio() >= leastRatio : outcome.ours() < mostSeconds;
        String target = byRatio ? Words.number(leastRatio) + "×" : "under " + Words.number(mostSeconds) + " s";
        return byRatio && Double.isNaN(outcome.theirs()) ? target : target + (met ? ", met" : ", **missed**");
    }
}
