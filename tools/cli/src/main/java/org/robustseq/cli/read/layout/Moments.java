package org.robustseq.cli.read.layout;

/** The statistics of some numbers in one column, to hold a summary against. */
final class Moments {
    /** A normal law has the density 1 / (2.5 σ) at its centre. */
    private static final double PEAK_WIDTH = 2.5;

    /** How much rarer a measurement is that lies five standard deviations out, or has more decimals than all others. */
    private static final double ODD = 0.01;

    private static final int FEWEST_TO_BE_ODD = 3;

    /** The chance of a match that is next to no evidence. */
    static final double LOOSE = 0.9;

    private double count;
    private double mean;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double finestDigit = Double.POSITIVE_INFINITY;

    /** Welford's update. The last digit is the value of a 1 in the number's last place. */
    void add(double value, double lastDigit) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
        min = Math.min(min, value);
        max = Math.max(max, value);
        finestDigit = Math.min(finestDigit, lastDigit);
    }

    long count() {
        return (long) count;
    }

    /** Whether a value is beyond all the numbers, and nearer to their sum than to their mean. */
    boolean isNearSum(double value) {
        return Math.abs(value) > Math.max(-min, max) && Math.abs(value - count * mean) < Math.abs(value - mean);
    }

    /**
     * Roughly the chance that a measurement would come as near to the statistic as this value does; 1 if it is not the
     * statistic, rounded. With a label, the numbers may have been rounded after the statistic was taken.
     */
    double chance(Statistic statistic, double value, double lastDigit, boolean labelled) {
        double sd = Math.sqrt(squares / (count - 1));
        if (!(sd > 0)) {
            return 1;
        }
        double miss = Double.POSITIVE_INFINITY;
        for (double exact : values(statistic, sd, value)) {
            miss = Math.min(miss, Math.abs(value - exact) - 1e-9 * Math.abs(exact));
        }
        double slack = switch (statistic) {
            case SUM -> finestDigit * Math.sqrt(count) / 2;
            case MEAN, SD -> finestDigit / Math.sqrt(count) / 2;
            default -> 0;
        };
        boolean coarse = statistic.isSpread() && lastDigit > 2 * Math.abs(value) && !labelled;
        if (coarse || miss > (labelled ? lastDigit + slack : lastDigit / 2)) {
            return 1;
        }
        double distance = Math.abs(value - mean);
        double window = statistic == Statistic.MEDIAN ? max - min : Math.max(lastDigit, 2 * miss);
        double chance = Math.min(LOOSE, window / (PEAK_WIDTH * Math.max(sd, distance)));
        boolean odd = distance > 5 * sd || (lastDigit < finestDigit / 2 && miss <= lastDigit);
        return odd && count >= FEWEST_TO_BE_ODD ? chance * ODD : chance;
    }

    /** Spreads come with either divisor, and a relative one as a share or in percent. Any middle value may be a median. */
    private double[] values(Statistic statistic, double sd, double shown) {
        double ofPopulation = Math.sqrt(squares / count);
        return switch (statistic) {
            case SUM -> new double[] {count * mean};
            case MEAN -> new double[] {mean};
            case MEDIAN -> new double[] {Math.max(min, Math.min(max, shown))};
            case SD -> new double[] {sd, ofPopulation};
            case RSD ->
                mean == 0
                        ? new double[0]
                        : new double[] {
                            Math.abs(100 * sd / mean), Math.abs(sd / mean), Math.abs(100 * ofPopulation / mean)
                        };
            case SE -> new double[] {sd / Math.sqrt(count)};
            case VARIANCE -> new double[] {sd * sd, squares / count};
            case MIN -> new double[] {min};
            case MAX -> new double[] {max};
            case RANGE -> new double[] {max - min};
            case COUNT -> new double[] {count};
            case OTHER -> new double[0];
        };
    }
}
