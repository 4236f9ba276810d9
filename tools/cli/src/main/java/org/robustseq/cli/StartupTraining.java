package org.robustseq.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs every command on a table, so that the launcher can archive the classes that they load. */
public final class StartupTraining {
    static final List<String> COMMANDS = List.of(
            "huber - --column y --group lot",
            "critical-point - --column y --resamples 999 --format json",
            "three-stage - --column y --half-width 0.3 --format csv",
            "two-stage - --column y --half-width 0.3",
            "sequential - --column y --half-width 0.3 --order x",
            "regression-planner - --target y --radius 1",
            "simulate --half-width 0.5 --runs 20",
            "p-point - --target y --table rows",
            "wilcoxon - --target y",
            "mm - --target y",
            "compare - --column y --group lot");

    private static final int ROWS = 60;

    /** The table is repeated so often for a file that is read in parts. */
    private static final int COPIES = 6000;

    private StartupTraining() {}

    /** Takes no arguments and prints nothing. */
    public static void main(String[] arguments) {
        for (String command : COMMANDS) {
            run(command, OutputStream.nullOutputStream());
        }
        run("huber - --column y --format csv", COPIES, OutputStream.nullOutputStream());
    }

    /** Runs a command on the table, which has the columns x, y and lot, and returns the exit status. */
    static int run(String command, OutputStream messages) {
        return run(command, 1, messages);
    }

    private static int run(String command, int copies, OutputStream messages) {
        StringBuilder table = new StringBuilder();
        for (int row = 0; row < ROWS; row++) {
            table.append(row * 7 % 11).append(',').append(Math.sin(row)).append(row % 2 == 0 ? ",A\n" : ",B\n");
        }
        ByteArrayInputStream in = new ByteArrayInputStream(
                ("x,y,lot\n" + table.toString().repeat(copies)).getBytes(StandardCharsets.UTF_8));
        return Program.run(
                List.of(command.split(" ")), new Console(in, OutputStream.nullOutputStream(), messages, false));
    }
}
