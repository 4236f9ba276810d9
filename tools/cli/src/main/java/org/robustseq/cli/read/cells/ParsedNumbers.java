package org.robustseq.cli.read.cells;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the numbers of one column from the first pass, for as long as they are small beside the heap. */
public final class ParsedNumbers {
    /** A block is small enough for any collector to move, and for a file of thousands of columns. */
    private static final int BLOCK = 1 << 10;

    private @Nullable List<double[]> growing = new ArrayList<>();
    private SoftReference<List<double[]>> kept = new SoftReference<>(null);
    private double[] block = {};
    private int size;

    /** Adds the next row's number. */
    public void add(double value) {
        if (size == block.length) {
            block = growing == null && size > 0 ? block : new double[BLOCK];
            size = 0;
            if (growing != null) {
                growing.add(block);
            }
        }
        block[size++] = value;
    }

    /** Adds the numbers of later rows. The blocks of both must be closed. */
    public void addAll(ParsedNumbers later) {
        if (growing == null || later.growing == null) {
            drop();
        } else {
            growing.addAll(later.growing);
        }
    }

    /** Frees the unused end of the last block. */
    public void closeBlock() {
        if (growing != null && size < block.length) {
            growing.set(growing.size() - 1, Arrays.copyOf(block, size));
        }
        block = new double[0];
        size = 0;
    }

    /** Whether numbers are still being kept. */
    public boolean isGrowing() {
        return growing != null;
    }

    /** Forgets the numbers, and keeps no further ones. */
    public void drop() {
        growing = null;
    }

    /** Ends the first pass. From here on the collector may take the numbers, if the analysis needs the room. */
    public void finish() {
        closeBlock();
        kept = new SoftReference<>(growing);
        growing = null;
    }

    /** A new reader of the numbers; null if they were not kept. */
    public @Nullable Cursor cursor() {
        List<double[]> blocks = kept.get();
        return blocks == null ? null : new Cursor(blocks.iterator());
    }

    /** Reads the numbers of rows that never go back. */
    public static final class Cursor {
        private final Iterator<double[]> blocks;
        private double[] block = {};
        private long first;

        private Cursor(Iterator<double[]> blocks) {
            this.blocks = blocks;
        }

        /** The numbers of the next rows. The blocks of all columns of a file have the same rows. */
        public double[] nextBlock() {
            first += block.length;
            block = blocks.next();
            return block;
        }

        /** The number of this row, counted from 0. */
        public double at(long row) {
            while (row - first >= block.length) {
                nextBlock();
            }
            return block[(int) (row - first)];
        }
    }
}
