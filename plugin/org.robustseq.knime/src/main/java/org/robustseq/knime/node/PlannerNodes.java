package org.robustseq.knime.node;

import java.util.List;
import java.util.stream.Stream;
import org.robustseq.analysis.plan.PlanTables;

/** What the definitions of all planners share, so that one can be swapped for another without rewiring. */
public final class PlannerNodes {
    /** The input of every planner. */
    public static final Port INPUT = Port.input(
            "Observations so far",
            "All rows that have been collected, in that order. With no rows yet, the plan asks for the pilot.");

    /** The first outputs of every planner. */
    public static final List<Port> OUTPUTS = List.of(
            Port.of(PlanTables.PLAN),
            Port.of(PlanTables.STAGES),
            Port.of(PlanTables.SAMPLE).withRowsOf(0));

    /** The figure of every planner. */
    public static final String FIGURE =
            "a figure of the precision as rows come in with the stages and the precision wanted";

    /** Ends the description of every planner. */
    static final String USE = """
            <p><b>How to use it.</b> The node keeps no state: give it all the rows so far, collect what it asks for, append \
            those rows and run it again. Appending rows never changes a stage that was already decided. The plan's status is one of:</p>
            <ul>
            <li><b>COLLECT</b>: the current stage lacks as many observations as the column Collect says.</li>
            <li><b>UNDETERMINED</b>: the rows so far cannot size the plan, as when they show no spread. Collect another pilot's worth.</li>
            <li><b>DONE</b>: the precision is reached.</li>
            <li><b>BUDGET</b>: the limit on observations is reached, and the precision is what they gave.</li>
            </ul>
            <p><b>Flow variables.</b> <tt>plan_done</tt> is true once every plan is DONE or BUDGET, and can end a Recursive Loop. \
            <tt>plan_collect</tt> is the number to collect next, summed over any groups.</p>
            """;

    private PlannerNodes() {}

    /** The words that every planner is found by, then its own. */
    public static List<String> keywords(String... own) {
        return Stream.concat(
                        Stream.of(
                                "sample size",
                                "how many",
                                "sequential",
                                "sampling plan",
                                "fixed-width",
                                "confidence interval",
                                "precision"),
                        Stream.of(own))
                .toList();
    }
}
