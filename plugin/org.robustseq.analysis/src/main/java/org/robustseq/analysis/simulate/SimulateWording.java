package org.robustseq.analysis.simulate;

/** The words for {@link SimulateOptions}. */
public final class SimulateWording {
    public static final String HALF_WIDTHS_LABEL = "Precisions wanted (±)";
    public static final String HALF_WIDTHS_HELP = "The half-widths to simulate. Each gets a row of the summary.";

    public static final String PLANNER_LABEL = "Planner";
    public static final String PLANNER_HELP = "The planner to simulate, which takes its own options.";

    public static final String RUNS_LABEL = "Runs";
    public static final String RUNS_HELP =
            "How often each plan is carried out. Four times as many halve the error of the coverage.";

    public static final String CRITICAL_POINT_AT_LABEL = "Critical point at size";
    public static final String CRITICAL_POINT_AT_HELP =
            "The size at which the true critical point is found. Without it, that is the pilot size.";

    private SimulateWording() {}
}
