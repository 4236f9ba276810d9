package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** A target and its predictors, as one array for each column. The arrays are neither copied nor changed. */
public final class RegressionData implements RegressionRows {
    private final double[] target;
    private final double[][] predictors;
    private final List<String> names;
    private final boolean[][] groups;

    private RegressionData(double[] target, double[][] predictors, List<String> names, boolean[][] groups) {
        this.target = target;
        this.predictors = predictors;
        this.names = names;
        this.groups = groups;
    }

    /**
     * Wraps columns, and names the predictors x1, x2 and so on. The intercept needs no column.
     *
     * @throws InvalidInputException if the columns differ in length
     */
    public static RegressionData of(double[] target, double[]... predictors) {
        Objects.requireNonNull(target, "target");
        for (double[] predictor : predictors) {
            requireCount("values in each predictor", target.length, predictor.length);
        }
        List<String> names = IntStream.rangeClosed(1, predictors.length)
                .mapToObj(j -> "x" + j)
                .toList();
        return new RegressionData(target, predictors.clone(), names, new boolean[0][]);
    }

    /**
     * Returns a copy whose predictors have these names.
     *
     * @throws InvalidInputException if there is not one for each predictor
     */
    public RegressionData withNames(List<String> names) {
        requireCount("names", predictors.length, names.size());
        return new RegressionData(target, predictors, List.copyOf(names), groups);
    }

    /**
     * Returns a copy with a split of the rows for each predictor, which {@link Division#COLUMNS} uses.
     *
     * @throws InvalidInputException if there is not one split for each predictor, or one flag in it for each row
     */
    public RegressionData withGroups(boolean[]... groups) {
        requireCount("groups", predictors.length, groups.length);
        for (boolean[] group : groups) {
            requireCount("values in each group", target.length, group.length);
        }
        return new RegressionData(target, predictors, names, groups.clone());
    }

    /** Returns the first rows, in arrays of their own unless they are all the rows. */
    public RegressionData head(int rows) {
        return rows == rowCount() ? this : padded(Math.min(rows, rowCount()));
    }

    /** A copy that is cut off, or filled up with zeros, to so many rows. */
    private RegressionData padded(int rows) {
        return new RegressionData(
                Arrays.copyOf(target, rows),
                Arrays.stream(predictors)
                        .map(column -> Arrays.copyOf(column, rows))
                        .toArray(double[][]::new),
                names,
                Arrays.stream(groups).map(column -> Arrays.copyOf(column, rows)).toArray(boolean[][]::new));
    }

    /**
     * Returns the rows at these indices, in arrays of their own. An index may repeat.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     * @since 1.1
     */
    public RegressionData select(int... rows) {
        double[][] columns = new double[predictors.length + 1][rows.length];
        boolean[][] splits = new boolean[groups.length][rows.length];
        for (int j = 0; j < columns.length; j++) {
            double[] source = column(j);
            for (int i = 0; i < rows.length; i++) {
                columns[j][i] = source[rows[i]];
            }
        }
        for (int j = 0; j < splits.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                splits[j][i] = groups[j][rows[i]];
            }
        }
        return new RegressionData(columns[predictors.length], Arrays.copyOf(columns, predictors.length), names, splits);
    }

    /** The rows whose index passes the test. */
    RegressionData where(IntPredicate test) {
        return select(IntStream.range(0, rowCount()).filter(test).toArray());
    }

    /** The same rows with another target. */
    RegressionData withTarget(double[] other) {
        return new RegressionData(other, predictors, names, groups);
    }

    /** The rows of all the parts, of which there is at least one, in order. */
    static RegressionData join(List<RegressionData> parts) {
        RegressionData first = parts.get(0);
        RegressionData all =
                first.padded(parts.stream().mapToInt(RegressionData::rowCount).sum());
        int filled = 0;
        for (RegressionData part : parts) {
            for (int j = 0; j <= first.predictors.length; j++) {
                System.arraycopy(part.column(j), 0, all.column(j), filled, part.rowCount());
            }
            for (int j = 0; j < first.groups.length; j++) {
                System.arraycopy(part.groups[j], 0, all.groups[j], filled, part.rowCount());
            }
            filled += part.rowCount();
        }
        return all;
    }

    /** The number of rows. */
    public int rowCount() {
        return target.length;
    }

    /** The target's own array. */
    public double[] target() {
        return target;
    }

    /** A predictor's own array. */
    public double[] predictor(int index) {
        return predictors[index];
    }

    @Override
    public List<String> predictorNames() {
        return names;
    }

    @Override
    public void forEachBlock(Execution execution, BiConsumer<RegressionData, Execution> visitor) {
        visitor.accept(this, execution);
    }

    /** The predictors, and then the target. */
    double[] column(int index) {
        return index < predictors.length ? predictors[index] : target;
    }

    boolean[] group(int predictor) {
        if (groups.length == 0) {
            throw new InvalidInputException("division", "The columns division needs a group for each predictor.");
        }
        return groups[predictor];
    }

    static void requireCount(String subject, int expected, int actual) {
        if (actual != expected) {
            throw new InvalidInputException("There must be " + expected + " " + subject + ", not " + actual + ".");
        }
    }
}
