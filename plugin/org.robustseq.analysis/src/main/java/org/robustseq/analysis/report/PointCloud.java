package org.robustseq.analysis.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Any number of points, kept in bounded memory as they would look on a plot. Once there are too many, one point stands
 * for each cell of a grid. Unlike sampling, that thins only crowded places, so an outlier is never lost.
 */
final class PointCloud {
    private static final int FINEST_GRID = 512;

    private final int capacity;
    private final double centre;
    private Map<Cell, Mark> kept = new LinkedHashMap<>();
    private long added;
    private double cellWidth;
    private double cellHeight;

    /**
     * Starts an empty cloud.
     *
     * @param capacity the most points to keep, at least 8
     * @param centre of two points in one cell, the one whose y lies farther from this is kept
     */
    PointCloud(int capacity, double centre) {
        this.capacity = capacity;
        this.centre = centre;
    }

    /** Adds a point if it is finite. The label is asked for only if the point is kept. */
    void add(double x, double y, long row, Supplier<String> label) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            added++;
            offer(x, y, () -> Mark.at(x, y, label.get()).ofRow(row));
            if (kept.size() > capacity) {
                coarsen();
            }
        }
    }

    /** The points to draw. */
    List<Mark> marks() {
        return List.copyOf(kept.values());
    }

    /** Whether some points stand for others. */
    boolean isThinned() {
        return kept.size() < added;
    }

    private void offer(double x, double y, Supplier<Mark> mark) {
        Cell cell = cellWidth == 0
                ? new Cell((double) added, 0)
                : new Cell(Math.floor(x / cellWidth), Math.floor(y / cellHeight));
        Mark holder = kept.get(cell);
        if (holder == null || Math.abs(y - centre) > Math.abs(holder.y() - centre)) {
            kept.put(cell, mark.get());
        }
    }

    /** Leaves a quarter of the capacity free, so that this is seldom needed. */
    private void coarsen() {
        List<Mark> marks = new ArrayList<>(kept.values());
        cellWidth = Math.max(cellWidth, finestStep(marks, Mark::x));
        cellHeight = Math.max(cellHeight, finestStep(marks, Mark::y));
        while (true) {
            kept = new LinkedHashMap<>();
            marks.forEach(mark -> offer(mark.x(), mark.y(), () -> mark));
            if (kept.size() <= capacity - capacity / 4) {
                return;
            }
            // Cells stay about square on the plot: the axis with the finer steps gives way.
            if (cellWidth / finestStep(marks, Mark::x) < cellHeight / finestStep(marks, Mark::y)) {
                cellWidth *= 2;
            } else {
                cellHeight *= 2;
            }
        }
    }

    private static double finestStep(List<Mark> marks, ToDoubleFunction<Mark> coordinate) {
        DoubleSummaryStatistics range = marks.stream().mapToDouble(coordinate).summaryStatistics();
        return Math.max(range.getMax() / FINEST_GRID - range.getMin() / FINEST_GRID, Math.ulp(range.getMax()));
    }

    /** A record's own hash would put most cells in one bucket, as small whole numbers differ only in their highest bits. */
    private record Cell(double column, double row) {
        @Override
        public int hashCode() {
            return Long.hashCode((long) (column * 1021 + row));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell && column == cell.column && row == cell.row;
        }
    }
}
