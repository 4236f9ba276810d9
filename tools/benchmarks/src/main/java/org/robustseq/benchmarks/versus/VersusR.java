package org.robustseq.benchmarks.versus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.robustseq.analysis.text.Words;
import org.robustseq.benchmarks.BenchmarkCommand;
import org.robustseq.benchmarks.Wording;
import org.robustseq.markdown.MarkdownTable;
import picocli.CommandLine.Command;

/** The table of our times beside R's. Its check is that the answers agree; a missed target is only shown. */
@Command(
        name = "versus-r",
        description = "Times RobustSeq and R on the same data, and checks that their answers agree.")
public final class VersusR extends BenchmarkCommand<Comparison> {
    private VersusR() {
        super(List.of(Comparison.values()));
    }

    /** Runs the command, from the repository's root. */
    public static void main(String[] arguments) {
        new VersusR().runAndExit(arguments);
    }

    @Override
    protected List<String> heads() {
        return List.of("name", "work", "beside", "RobustSeq", "peer", "ratio", "target", "answers");
    }

    @Override
    protected boolean measure(List<Comparison> rows, int divisor, MarkdownTable results) throws IOException {
        String version;
        try {
            version = Programs.askR("version").get(0);
        } catch (UncheckedIOException absent) {
            System.err.println(
                    "Rscript does not run. Install R with MASS, boot, data.table and robustbase: on Debian, r-base-core, "
                            + "r-cran-mass, r-cran-boot, r-cran-data.table and r-cran-robustbase.");
            return false;
        }
        boolean agreed = true;
        for (Comparison comparison : rows) {
            Outcome outcome = comparison.run(divisor);
            results.addRow(cells(comparison, outcome));
            outcome.disagreements().forEach(System.err::println);
            agreed &= outcome.disagreements().isEmpty();
        }
        Comparisons.deleteData();
        results.addCaption(Wording.machine(version));
        return agreed;
    }

    static List<String> cells(Comparison comparison, Outcome outcome) {
        boolean ranInR = !Double.isNaN(outcome.theirs());
        String agreement = outcome.disagreements().isEmpty() ? "agree" : "**differ**";
        return List.of(
                "`" + Words.spelling(comparison) + "`",
                outcome.work(),
                comparison.beside(),
                Wording.time(outcome.ours()),
                ranInR ? Wording.time(outcome.theirs()) : comparison.beside().isEmpty() ? "" : "Rfit is not installed",
                ranInR ? Words.number(outcome.ratio(), 2) + "×" : "",
                comparison.verdict(outcome),
                ranInR ? agreement : "not checked");
    }
}
