package org.robustseq.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.screen.MissingCodes;
import org.robustseq.cli.read.options.ColumnUse;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.Seed;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of one node. A field's first value is the flag's default. */
public abstract class NodeCommand {
    /** The label of every flag that names one column. */
    static final String COLUMN = "COLUMN";

    /** The label of every flag that lists columns. */
    static final String COLUMNS = "COLUMNS";

    static final String OUTPUT = "output";
    static final String READING = "reading";

    @Option(
            names = "--confidence",
            paramLabel = FlagValues.PERCENT,
            order = 1,
            description = CommonWording.CONFIDENCE_HELP)
    double confidence = Confidence.DEFAULT_PERCENT;

    @Option(names = "--seed", paramLabel = "N", order = 1, description = CommonWording.SEED_HELP)
    long seed = Seed.DEFAULT_VALUE;

    @Option(names = "--missing", paramLabel = "CODES", order = 1, description = TableWording.MISSING_HELP)
    @Nullable
    List<String> missing;

    @Mixin(name = OUTPUT)
    final OutputFlags output = new OutputFlags();

    @Mixin(name = READING)
    final ReadingFlags reading = new ReadingFlags();

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final String nodeName;

    NodeCommand(String nodeName) {
        this.nodeName = nodeName;
    }

    /** The input file; null if the command needs none and was given none. */
    public abstract @Nullable Path file();

    /** The file of the node's second input; null if it has none or was given none. */
    public @Nullable Path secondFile() {
        return null;
    }

    /** The node's analysis with the flags as its options, for a table with these columns. */
    public abstract Analysis analysis(Schema input);

    /** Whether the chosen options draw random numbers. */
    abstract boolean readsSeed();

    /** The codes for missing. */
    public final MissingCodes missingCodes() {
        return MissingCodes.of(missing == null ? List.of() : missing);
    }

    /** Names the flags that the chosen method does not read. */
    void findIdle(IdleFlags idle) {}

    /** The warnings of flags that were typed in vain. */
    public final List<String> warnings() {
        IdleFlags idle = new IdleFlags(spec);
        findIdle(idle);
        if (!readsSeed()) {
            idle.under("the chosen options, which draw no random numbers", List.of("--seed"));
        }
        return idle.warnings();
    }

    /** The name that the node has in KNIME. */
    public final String nodeName() {
        return nodeName;
    }

    /** What to write. */
    public final OutputFlags output() {
        return output;
    }

    /** How to read the file. */
    public final ReadOptions readOptions() {
        List<String> columnFlags = new ArrayList<>();
        for (OptionSpec flag : spec.options()) {
            if (flag.paramLabel().equals(COLUMN) || flag.paramLabel().equals(COLUMNS)) {
                columnFlags.add(flag.longestName());
            }
        }
        ColumnUse use = new ColumnUse(
                typed(columnFlags),
                typed(List.of("--group", "--batch", "--pair", "--factors")),
                typed(List.of("--column", "--predictors")).isEmpty(),
                output.table() != null || output.report() != null);
        return reading.toOptions(typed(List.of("--missing")), use);
    }

    /** What was typed after those of these flags that the command has: each value, and the pieces of each list. */
    private List<String> typed(List<String> flags) {
        // Loops, as Java cannot archive a lambda over picocli's classes.
        List<String> values = new ArrayList<>();
        for (String name : flags) {
            OptionSpec flag = spec.findOption(name);
            for (String value : flag == null ? List.<String>of() : flag.originalStringValues()) {
                values.add(value);
                values.addAll(flag.isMultiValue() ? ColumnLists.pieces(value) : List.of());
            }
        }
        return values.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
