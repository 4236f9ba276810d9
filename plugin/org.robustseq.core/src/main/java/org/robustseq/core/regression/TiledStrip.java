package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Matrices;

/**
 * A strip of rows on its way into a wide {@link RunningFactor}, cut into tiles of columns. A tile stays in one core's
 * second-level cache while it takes all the {@link Panel}s of an earlier tile. Each tile takes the same panels in the same
 * order on any number of threads.
 */
final class TiledStrip {
    /** With fewer columns, reflecting one at a time is as fast. */
    static final int LEAST_COLUMNS = 192;

    /** The columns of a tile, which then takes 0.6 MB. */
    private static final int TILE = 6 * Panel.WIDTH;

    private final double[][] columns;
    private final int first;
    private final int height;
    private final double[][] factor;
    private final Reflector reflector;

    /** By tile, row and column. */
    private final double[][][] tiles;

    /** Takes so many rows, from the first on, of these columns. */
    TiledStrip(double[][] columns, int first, int height, double[][] factor, Reflector reflector) {
        this.columns = columns;
        this.first = first;
        this.height = height;
        this.factor = factor;
        this.reflector = reflector;
        tiles = new double[(factor.length + TILE - 1) / TILE][][];
    }

    /** Reflects all columns into the factor. A tile's panels are found while the later tiles catch up. */
    void absorb(Execution execution) {
        List<Panel> panels = List.of();
        for (int next = 0; next < tiles.length; next++) {
            panels = advance(panels, next, execution);
        }
    }

    /** Applies panels to the tiles from the next on, and returns that one's own. The first round copies the tiles. */
    private List<Panel> advance(List<Panel> panels, int next, Execution execution) {
        List<Panel> found = new ArrayList<>();
        execution.silent().forEachWithWorker(tiles.length - next, () -> {
            double[][] room = new double[Panel.WIDTH][TILE];
            return task -> {
                int tile = next + task;
                if (next == 0) {
                    int end = Math.min(factor.length, (tile + 1) * TILE);
                    tiles[tile] = Matrices.transposed(Arrays.copyOfRange(columns, tile * TILE, end), first, height);
                }
                panels.forEach(panel -> panel.apply(tiles[tile], tile * TILE, 0, factor, room));
                if (tile == next) {
                    found.addAll(reflect(next, room));
                }
            };
        });
        return found;
    }

    /** Reflects the columns of a tile among themselves, once it has taken the panels of all earlier tiles. */
    private List<Panel> reflect(int tile, double[][] room) {
        List<Panel> panels = new ArrayList<>();
        int offset = tile * TILE;
        int width = tiles[tile][0].length;
        for (int from = 0; from < width; from += Panel.WIDTH) {
            int to = Math.min(width, from + Panel.WIDTH);
            double[][] vectors = Matrices.transposed(tiles[tile], from, to - from);
            Panel panel = new Panel(offset + from, vectors, reflector.reflect(vectors, offset + from, offset + to));
            panel.apply(tiles[tile], offset, to, factor, room);
            panels.add(panel);
        }
        return panels;
    }

    /** Turns the columns from one to below another into the vectors of their reflections, and returns the weights. */
    @FunctionalInterface
    interface Reflector {
        double[] reflect(double[][] columns, int from, int to);
    }
}
