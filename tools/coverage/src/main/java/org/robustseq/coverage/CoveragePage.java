package org.robustseq.coverage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.robustseq.core.Execution;
import org.robustseq.markdown.MarkdownTable;

/** Runs studies. Each is a class of its own, and rewrites only the table that the page marks with its name. */
public final class CoveragePage {

    private CoveragePage() {}

    private static Map<String, Function<Execution, MarkdownTable>> studies() {
        Map<String, Function<Execution, MarkdownTable>> studies = new TreeMap<>();
        studies.put("comparisons", Comparisons::table);
        studies.put("dropped-outliers", DroppedOutliers::table);
        studies.put("location-plans", LocationPlans::table);
        studies.put("measurements", Measurements::table);
        studies.put("mm", MMIntervals::table);
        studies.put("regression-intervals", RegressionIntervals::table);
        studies.put("regression-plans", RegressionPlans::table);
        studies.put("shortfalls", Shortfalls::table);
        return studies;
    }

    /** Takes the page's path, and then the names of the studies to run; none stands for all. */
    public static void main(String[] args) throws IOException {
        Map<String, Function<Execution, MarkdownTable>> studies = studies();
        List<String> names = List.of(args).subList(1, args.length);
        if (!studies.keySet().containsAll(names)) {
            System.err.println("The studies are " + String.join(", ", studies.keySet()) + ".");
            System.exit(2);
        }
        for (Map.Entry<String, Function<Execution, MarkdownTable>> study : studies.entrySet()) {
            if (names.isEmpty() || names.contains(study.getKey())) {
                study.getValue().apply(Execution.allCores()).writeInto(Path.of(args[0]), study.getKey());
            }
        }
    }
}
