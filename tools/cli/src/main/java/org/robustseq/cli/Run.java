package org.robustseq.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.report.Report;
import org.robustseq.analysis.screen.ScreenedAnalysis;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.command.NodeCommand;
import org.robustseq.cli.command.OutputFlags;
import org.robustseq.cli.read.FileTable;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.cli.write.OutputException;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** One run of a node: reads the file, runs the analysis, and writes the report, the table and the warnings. */
final class Run {
    private static final String STANDARD_INPUT = "-";

    private final NodeCommand command;
    private final OutputFlags output;
    private final Warnings fileWarnings;
    private final Warnings secondWarnings = new Warnings();
    private final Console console;

    Run(NodeCommand command, Warnings fileWarnings, Console console) {
        this.command = command;
        this.fileWarnings = fileWarnings;
        this.console = console;
        output = command.output();
    }

    void execute() {
        Path file = command.file();
        Path second = command.secondFile();
        Path report = output.report();
        if (report != null) {
            ReportFile.check(report, isPiped(file) ? Path.of("/dev/stdin") : file);
            ReportFile.check(report, isPiped(second) ? Path.of("/dev/stdin") : second);
        }
        if (isPiped(file) && isPiped(second)) {
            throw new InvalidInputException("new", "Only one of the two tables can come from standard input.");
        }
        ReadOptions options = command.readOptions();
        if (file == null) {
            analyse(new NoTable(), null);
        } else if (second == null) {
            read(file, options, fileWarnings, table -> analyse(table, null));
        } else {
            read(
                    file,
                    options,
                    fileWarnings,
                    table -> read(second, options.forAnotherFile(), secondWarnings, rows -> analyse(table, rows)));
        }
    }

    private static boolean isPiped(@Nullable Path file) {
        return file != null && file.toString().equals(STANDARD_INPUT);
    }

    /** Keeps a file open for as long as its table is in use. */
    private void read(Path file, ReadOptions options, Warnings warnings, Consumer<InputTable> user) {
        boolean piped = isPiped(file);
        String name = piped ? "Standard input" : "The file " + Words.quote(file.toString());
        if (!piped && Files.isDirectory(file)) {
            throw new InvalidInputException(
                    Words.quote(file.toString()) + " is a folder. Name a CSV file or a workbook.");
        }
        try (FileTable table = piped
                ? FileTable.open(console.in(), options, warnings, step("Reading"))
                : FileTable.open(file, options, warnings, step("Reading"))) {
            user.accept(table);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        } catch (UncheckedIOException failure) {
            throw unreadable(name, Objects.requireNonNull(failure.getCause()));
        }
    }

    private static InvalidInputException unreadable(String name, IOException failure) {
        return new InvalidInputException(name + " cannot be read: " + FileFailure.reason(failure) + ".");
    }

    private void analyse(InputTable table, @Nullable InputTable second) {
        Analysis analysis = new ScreenedAnalysis(command.analysis(table.schema()), command.missingCodes());
        int chosen = chosenTable(analysis.configure(table.schema(), second == null ? null : second.schema()));
        Result result = analysis.execute(table, second, step("Computing"));
        Path report = output.report();
        if (report != null) {
            Result shown = new Result(
                    result.answer(),
                    result.tables(),
                    warnings(result),
                    result.variables(),
                    result.model(),
                    result.figure());
            ReportFile.write(
                    report,
                    Report.of(command.nodeName(), shown, step("Drawing")).html());
        }
        try {
            output.format().write(result.tables().get(chosen), result.answer(), console.out(), Execution.allCores());
        } catch (OutputException failure) {
            warn(result);
            throw failure;
        }
        warn(result);
    }

    private void warn(Result result) {
        warnings(result).forEach(warning -> console.tell("Warning: " + warning));
    }

    private List<String> warnings(Result result) {
        List<String> ofSecond = secondWarnings.toList().stream()
                .map(warning -> ScreenedAnalysis.IN_SECOND + warning)
                .toList();
        return Stream.of(command.warnings(), fileWarnings.toList(), ofSecond, result.warnings())
                .flatMap(List::stream)
                .toList();
    }

    private int chosenTable(Outline outline) {
        List<String> names = outline.tables().stream().map(TableLayout::name).toList();
        String wanted = output.table();
        int index = wanted == null ? 0 : names.indexOf(wanted.toLowerCase(Locale.ROOT));
        if (wanted != null && index < 0) {
            throw new InvalidInputException(
                    "table", "There is no table " + Words.quote(wanted) + ". Choose from " + Words.list(names) + ".");
        }
        return index;
    }

    private Execution step(String name) {
        return Execution.allCores().withProgress(console.progress(name));
    }

    /** The input of a command that was given no file. */
    private static final class NoTable implements InputTable {
        @Override
        public Schema schema() {
            return new Schema(List.of());
        }

        @Override
        public long rowCount() {
            return 0;
        }

        @Override
        public void scan(List<Column> columns, Consumer<InputRow> visitor) {}
    }
}
