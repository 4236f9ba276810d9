package org.robustseq.core.internal.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RandomStreams;

/**
 * The search for the S-estimate. It runs independent rounds, each from subsets of its own, until several have ended in
 * the same lowest minimum: easy data cost little, and hard data get more. A large table is searched on a sample, and only
 * the minima found there are taken to all rows.
 */
final class ScaleSearch {
    private static final int ROUNDS_AT_ONCE = 6;
    private static final int MOST_ROUNDS = 96;

    /** The search ends when all of its first rounds agree on the lowest minimum, or else when so many do. */
    private static final int AGREEING = 12;

    /** Under so many rows for each coefficient, the first rounds can all miss the lowest minimum, and never suffice. */
    private static final int RUGGED_BELOW = 5;

    private static final int MOST_SUBSETS = 100;
    private static final int LEAST_SUBSETS = 2;

    /** The best starts of a round, which are followed to their minima. */
    private static final int FOLLOWED = 3;

    /** A round ends after so many jumps in a row that found nothing lower. */
    private static final int MOST_JUMPS = 30;

    /** From so many rows for each coefficient the scale is smooth, and jumps find nothing. */
    private static final int SMOOTH_FROM = 50;

    /** The products that a round may spend on one step from each of its subsets, which limits them in a wide table. */
    private static final double ROUND_WORK = 2e8;

    /** The rows that a round tries its subsets on, at least. The rounds share a sample of five times as many. */
    private static final int SAMPLE = 400;

    /** The rows of each level that a sample is filled up with. */
    private static final int ROWS_A_LEVEL = 4;

    /** A minimum of the sample is given up where its scale on all rows is this many times the best. */
    private static final double HOPELESS = 1.1;

    private final WhitenedRows rows;
    private final List<Level> levels;

    private ScaleSearch(WhitenedRows rows, List<Level> levels) {
        this.rows = rows;
        this.levels = levels;
    }

    /**
     * Returns the lowest minimum, and then any others that are as low. It counts as converged only if more than one round
     * found one of them.
     */
    static List<Candidate> run(WhitenedRows rows, List<Level> levels, Seed seed, Execution execution) {
        ScaleSearch all = new ScaleSearch(rows, levels);
        int size = 5 * all.sampleSize();
        boolean whole = rows.count() <= size;
        ScaleSearch shared = all.among(whole ? rows.canonicalOrder() : all.draw(size, RandomStreams.of(seed)));
        List<Candidate> found = new ArrayList<>();
        int agreeing = 0;
        int mostRounds = Math.max(ROUNDS_AT_ONCE, MOST_ROUNDS * shared.affordable(MOST_SUBSETS) / MOST_SUBSETS);
        List<Candidate> winners = new ArrayList<>();
        boolean rugged = rows.count() < RUGGED_BELOW * rows.width();
        while (agreeing < (rugged || winners.size() > ROUNDS_AT_ONCE ? AGREEING : ROUNDS_AT_ONCE)
                && winners.size() < mostRounds) {
            int done = winners.size();
            List<List<Candidate>> rounds = new ArrayList<>(Collections.nCopies(ROUNDS_AT_ONCE, List.of()));
            execution
                    .part(share(done), share(done + ROUNDS_AT_ONCE))
                    .forEach(ROUNDS_AT_ONCE, r -> rounds.set(r, shared.round(seed, done + r, execution.withinTask())));
            rounds.forEach(found::addAll);
            rounds.forEach(minima -> winners.add(minima.get(0)));
            Candidate best = Collections.min(winners, Candidate.BEST_FIRST);
            agreeing =
                    (int) winners.stream().filter(other -> !best.beats(other)).count();
        }
        found.sort(Candidate.BEST_FIRST);
        Candidate best = whole ? found.get(0) : all.lowestOf(found, execution);
        execution.progress(1);
        List<Candidate> lowest = new ArrayList<>(List.of(best.withConverged(best.converged() && agreeing > 1)));
        for (Candidate other : found) {
            if (whole && !best.beats(other) && lowest.stream().allMatch(known -> known.differsFrom(other, rows))) {
                lowest.add(other);
            }
        }
        return lowest;
    }

    /** The progress after so many rounds, whose number is not known beforehand. */
    private static double share(int rounds) {
        return 0.8 * rounds / (rounds + ROUNDS_AT_ONCE);
    }

    private int sampleSize() {
        return Math.max(SAMPLE, 10 * rows.width());
    }

    /** How many of so many tries the width of the table allows. */
    private int affordable(int tries) {
        double work = (double) Math.min(rows.count(), sampleSize()) * rows.width() * rows.width();
        return (int) Math.min(tries, Math.max(LEAST_SUBSETS, ROUND_WORK / work * tries / MOST_SUBSETS));
    }

    private ScaleSearch among(int[] selected) {
        return new ScaleSearch(rows.select(selected), Level.among(levels, selected, rows.count()));
    }

    /** So many random rows, and a few more of each level that they would leave nearly empty. */
    private int[] draw(int size, UniformRandomProvider random) {
        BitSet drawn = new BitSet(rows.count());
        for (int count = 0; count < size; ) {
            int row = random.nextInt(rows.count());
            count += drawn.get(row) ? 0 : 1;
            drawn.set(row);
        }
        for (Level level : levels) {
            int[] members = level.members();
            long present = Arrays.stream(members).filter(drawn::get).count();
            for (int m = 0; present < ROWS_A_LEVEL && m < Math.min(members.length, ROWS_A_LEVEL); m++) {
                drawn.set(members[members.length <= ROWS_A_LEVEL ? m : random.nextInt(members.length)]);
            }
        }
        return drawn.stream().toArray();
    }

    /** The minima that one round finds, the lowest first. */
    private List<Candidate> round(Seed seed, int number, Execution execution) {
        UniformRandomProvider random = RandomStreams.of(seed.derive(number));
        ScaleSearch sample = rows.count() > 2 * sampleSize() ? among(draw(sampleSize(), random)) : this;
        Descent descent = new Descent(rows, levels, execution);
        List<Candidate> minima = new ArrayList<>();
        for (Candidate start : sample.promisingStarts(random, number == 0, execution)) {
            minima.add(descent.minimiseScale(start));
        }
        minima.sort(Candidate.BEST_FIRST);
        if (rows.count() < SMOOTH_FROM * rows.width()) {
            minima.set(0, jump(minima.get(0), descent, random));
        }
        return minima;
    }

    private List<Candidate> promisingStarts(UniformRandomProvider random, boolean withFixed, Execution execution) {
        Descent descent = new Descent(rows, levels, execution);
        Starts starts = new Starts(rows, random);
        List<Candidate> tried = new ArrayList<>();
        // One subset in 2^q is free of outliers at worst, so few coefficients need few subsets.
        for (int count = affordable((int) Math.min(MOST_SUBSETS, Math.scalb(6.0, rows.width()))); count > 0; count--) {
            tried.add(descent.improve(starts.subset(), 1));
        }
        tried.sort(Candidate.BEST_FIRST);
        List<Candidate> promising = new ArrayList<>(tried.subList(0, Math.min(FOLLOWED, tried.size())));
        if (withFixed) {
            starts.fixed(execution).forEach(start -> promising.add(descent.improve(start, 2)));
        }
        return promising;
    }

    /** Looks for a lower minimum near this one, by forcing its plane through a few rows and descending again. */
    private Candidate jump(Candidate start, Descent descent, UniformRandomProvider random) {
        Starts starts = new Starts(rows, random);
        Candidate best = start;
        int patience = affordable(Math.min(MOST_JUMPS, 3 * rows.width()));
        for (int failures = 0; failures < patience; failures++) {
            double[] plane = starts.through(best.coefficients(), 1 + random.nextInt(rows.width()));
            Candidate next = descent.minimiseScale(descent.improve(plane, 1));
            if (next.beats(best)) {
                best = next;
                failures = -1;
            }
        }
        return best;
    }

    /** Takes the distinct minima of a sample, which come lowest first, to all rows. */
    private Candidate lowestOf(List<Candidate> minima, Execution execution) {
        Descent descent = new Descent(rows, levels, execution);
        Candidate best = descent.minimiseScale(minima.get(0));
        for (int m = 1; m < minima.size(); m++) {
            Candidate other = minima.get(m);
            if (minima.get(m - 1).beats(other)
                    && descent.assess(other.coefficients(), other.scale()).scale() <= HOPELESS * best.scale()) {
                Candidate next = descent.minimiseScale(other);
                best = next.beats(best) ? next : best;
            }
        }
        return best;
    }
}
