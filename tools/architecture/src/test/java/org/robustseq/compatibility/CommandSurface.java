package org.robustseq.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.OutputColumn;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.command.Commands;
import org.robustseq.cli.command.NodeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of each command, and the ports, columns and flow variables that it shares with its node. */
final class CommandSurface {
    /** A call of each command, on the columns below. */
    private static final List<String> CALLS = List.of(
            "huber - --column y",
            "critical-point - --column y",
            "three-stage - --column y --half-width 1",
            "two-stage - --column y --half-width 1",
            "sequential - --column y --half-width 1",
            "regression-planner - --target y --radius 1",
            "simulate - --column y --half-width 1",
            "p-point - --target y",
            "wilcoxon - --target y",
            "mm - --target y",
            "compare - --column y --group x",
            "comparison-planner - --column y --group x --half-width 1");

    private static final Schema INPUT =
            new Schema(List.of(new Column(0, "x", ColumnType.NUMBER), new Column(1, "y", ColumnType.NUMBER)));

    private CommandSurface() {}

    static SortedSet<String> flags() {
        SortedSet<String> facts = new TreeSet<>();
        for (String call : CALLS) {
            String command = call.split(" ")[0];
            for (OptionSpec flag : Commands.parser(command).getCommandSpec().options()) {
                for (String name : flag.names()) {
                    facts.add(command + " " + name + (flag.arity().min() > 0 ? " VALUE" : ""));
                    for (Enum<?> choice : choices(flag)) {
                        facts.add(command + " " + name + " " + Words.spelling(choice));
                    }
                }
            }
        }
        return facts;
    }

    private static Enum<?>[] choices(OptionSpec flag) {
        return flag.auxiliaryTypes()[0].getEnumConstants() instanceof Enum<?>[] constants ? constants : new Enum<?>[0];
    }

    static SortedSet<String> outputs() {
        SortedSet<String> facts = new TreeSet<>();
        for (String call : CALLS) {
            List<String> words = List.of(call.split(" "));
            CommandLine parser = Commands.parser(words.get(0));
            Commands.parse(parser, words.subList(1, words.size()));
            describe(parser.<NodeCommand>getCommand().analysis(INPUT).configure(INPUT))
                    .forEach(fact -> facts.add(words.get(0) + " " + fact));
        }
        return facts;
    }

    private static List<String> describe(Outline outline) {
        List<String> facts = new ArrayList<>();
        int port = 0;
        if (outline.model() != null) {
            facts.add("port " + port++ + " model");
        }
        for (TableLayout table : outline.tables()) {
            String start = "port " + port++ + " " + table.name();
            facts.add(start);
            for (OutputColumn column : table.own()) {
                facts.add(start + ": " + column.name() + " (" + column.type() + ")");
            }
        }
        outline.variables()
                .forEach(variable -> facts.add("variable " + variable.name() + " ("
                        + variable.getClass().getSimpleName() + ")"));
        return facts;
    }
}
