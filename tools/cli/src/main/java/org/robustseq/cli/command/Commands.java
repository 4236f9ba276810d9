package org.robustseq.cli.command;

import java.util.List;
import java.util.Objects;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands by name. Only the one that runs is modelled, as picocli takes a while over each. */
public final class Commands {
    /** The names, in the order of the help. */
    public static final List<String> NAMES = List.of(
            "huber",
            "critical-point",
            "compare",
            "three-stage",
            "two-stage",
            "sequential",
            "comparison-planner",
            "regression-planner",
            "simulate",
            "p-point",
            "wilcoxon",
            "mm");

    private Commands() {}

    private static NodeCommand named(String name) {
        return switch (name) {
            case "huber" -> new HuberCommand();
            case "critical-point" -> new CriticalPointCommand();
            case "compare" -> new CompareCommand();
            case "three-stage" -> new ThreeStageCommand();
            case "two-stage" -> new TwoStageCommand();
            case "sequential" -> new SequentialCommand();
            case "comparison-planner" -> new ComparisonPlannerCommand();
            case "regression-planner" -> new RegressionPlannerCommand();
            case "simulate" -> new SimulateCommand();
            case "p-point" -> new PPointCommand();
            case "wilcoxon" -> new WilcoxonCommand();
            case "mm" -> new MMCommand();
            default -> throw noCommand("There is no command " + Words.quote(name) + ".");
        };
    }

    /** The refusal of a call without arguments. */
    public static InvalidInputException noneGiven() {
        return noCommand("No command is given.");
    }

    private static InvalidInputException noCommand(String cause) {
        return new InvalidInputException(
                cause + " Start with one of " + Words.list(NAMES) + ". robustseq --help says what each does.");
    }

    /** A parser for one use, whose {@link CommandLine#getCommand} is the {@link NodeCommand} of this name. */
    public static CommandLine parser(String name) {
        CommandLine parser = new CommandLine(named(name))
                .setCommandName("robustseq " + name)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false);
        FlagValues.register(parser);
        return parser;
    }

    /** Fills the parser's command from the arguments that follow its name. */
    public static void parse(CommandLine parser, List<String> arguments) {
        try {
            parser.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException failure) {
            if (failure.getCause() instanceof TypeConversionException value) {
                throw badValue(failure, Objects.requireNonNull(value.getMessage()));
            }
            throw new InvalidInputException(explain(failure) + " See " + parser.getCommandName() + " --help.");
        }
    }

    private static InvalidInputException badValue(ParameterException failure, String complaint) {
        if (failure.getArgSpec() instanceof OptionSpec flag) {
            return new InvalidInputException(
                    flag.longestName().substring("--".length()),
                    FlagValues.percentRemedy(flag.paramLabel(), Objects.requireNonNullElse(failure.getValue(), ""))
                            .orElse(complaint));
        }
        return new InvalidInputException(complaint);
    }

    private static String explain(ParameterException failure) {
        if (failure instanceof UnmatchedArgumentException unmatched) {
            String argument = unmatched.getUnmatched().get(0);
            if (!argument.startsWith("-") || argument.length() == 1) {
                return "The argument " + Words.quote(argument) + " is one too many: a command reads one file, "
                        + "a list has commas between its names, and a name with spaces needs quotes round it.";
            }
            List<String> alike = unmatched.getSuggestions().stream()
                    .filter(flag -> flag.regionMatches(0, argument, 0, Math.min(argument.length(), "--abc".length())))
                    .toList();
            return "This command has no flag " + argument + "."
                    + (alike.isEmpty() ? "" : " Did you mean " + String.join(" or ", alike) + "?");
        }
        if (failure instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec flag) {
            return "Give " + flag.longestName() + " only once.";
        }
        if (failure instanceof MissingParameterException missing) {
            return "The command needs "
                    + Words.list(missing.getMissing().stream()
                            .map(argument -> argument instanceof OptionSpec flag
                                    ? "a value for " + flag.longestName()
                                    : "a file (- for standard input)")
                            .toList())
                    + ".";
        }
        return failure.getMessage() + ".";
    }
}
