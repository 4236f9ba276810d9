package org.robustseq.core.location;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.robustseq.core.internal.location.DirectHuber;

/** The corrected and the serial interval at h = 1.5 and 95%, value by value as their formulas are written. */
public final class DirectCorrected {
    public static final double U = 1.959963984540054;
    private static final double H = 1.5;

    public final double location;
    public final double sigmaHat;
    public final double sigmaTilde;
    public final double skewFactor;
    public final double bias;
    public final double varianceTerm;
    public final int degrees;
    private final double[] x;
    private final double[] psi;
    private final double scale;
    private final double floor;
    private final int n;
    private final long above;
    private final long below;

    /** Takes the first n values, rounded to the step g, or 0. */
    public DirectCorrected(double[] values, int n, double g) {
        this.n = n;
        x = Arrays.copyOf(values, n);
        DirectHuber huber = new DirectHuber(x, H);
        scale = Math.max(huber.mad(), g);
        location = huber.root(scale, 0);
        double[] z = Arrays.stream(x).map(v -> (v - location) / scale).toArray();
        psi = Arrays.stream(z).map(v -> Math.max(-H, Math.min(H, v))).toArray();
        above = Arrays.stream(z).filter(v -> v > H + 1e-9).count();
        below = Arrays.stream(z).filter(v -> v < -H - 1e-9).count();
        degrees = (int) (n - above - below - 1);
        double a = StatUtils.sumSq(psi) / n;
        double lambda = (degrees + 1.0) / n;
        double winsorized = scale * Math.sqrt(n * a / (n - 1));
        sigmaHat = scale * Math.sqrt(a) / lambda;
        sigmaTilde = winsorized * (n - 1) / degrees;
        skewFactor = g > huber.mad() || above == below ? 1 : skewFactor(a);
        floor = g / Math.sqrt(12);
        double excess = Math.max(0, winsorized * winsorized - floor * floor);
        bias = g == 0 ? 0 : floor * Math.exp(-Math.PI * Math.PI * excess / (g * g));
        double inner =
                Arrays.stream(z).map(v -> Math.abs(v) > H + 1e-9 ? 0 : v * v).sum() / n;
        double fourth = Arrays.stream(psi).map(v -> Math.pow(v, 4)).sum() / n;
        varianceTerm = a < 1e-18 ? 0.5 : fourth / (4 * a * a) - inner / (a * lambda) + 1 / lambda - 0.25;
    }

    /** Lognormal values with σ = 0.7, rounded to the step unless it is 0. */
    public static double[] skewed(long seed, int count, double step) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToDouble(i -> 2 + Math.exp(0.7 * random.nextGaussian()))
                .map(value -> step == 0 ? value : step * Math.rint(value / step))
                .toArray();
    }

    public static double t(double quantile, int degrees) {
        return new TDistribution(null, degrees, 1e-13).inverseCumulativeProbability(quantile);
    }

    private double skewFactor(double a) {
        double median = DirectHuber.median(x);
        double[] e = Arrays.stream(x).map(v -> v - median).toArray();
        double d = DirectHuber.median(Arrays.stream(e).map(Math::abs).toArray());
        double upper = density(e, d);
        double lower = density(e, -d);
        double centre = density(e, 0);
        double[] influence = new double[n];
        for (int i = 0; i < n; i++) {
            double beyond = Math.abs(Math.abs(e[i]) - d) <= 1e-9 * d ? 0 : Math.signum(Math.abs(e[i]) - d);
            double j = (beyond - Math.signum(e[i]) * (upper - lower) / centre) / (2 * d * (upper + lower));
            influence[i] = psi[i] + H * j * (above - below) / n;
        }
        return Math.max(1, Math.sqrt(StatUtils.populationVariance(influence) / a));
    }

    private double density(double[] e, double y) {
        double w = scale * Math.pow(n, -0.2);
        return Math.max(1, Arrays.stream(e).filter(v -> Math.abs(v - y) <= w).count()) / (2 * w * n);
    }

    /** Without the rounding bias. */
    public double halfWidth() {
        return t(0.975, degrees) * Math.max(floor, skewFactor * sigmaTilde) / Math.sqrt(n);
    }

    /** σ̂ or σ̃ as a plan takes it. */
    public double planned(double sigma) {
        return Math.max(
                floor, Math.pow((double) (above - below), 2) > 2 * (above + below) ? skewFactor * sigma : sigma);
    }

    public double score(int i) {
        return scale * psi[i] * (n - 1) / degrees;
    }

    public int waves() {
        int waves = 2;
        while (27 * Math.pow(waves + 1, 3) <= Math.pow(n, 2)) {
            waves++;
        }
        return waves;
    }

    public double longRunSigma() {
        double squares = 0;
        for (int j = 1; j <= waves(); j++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += score(i) * Math.cos(Math.PI * j * (i + 0.5) / n);
            }
            squares += 2 * sum * sum / n;
        }
        return Math.sqrt(squares / waves());
    }

    public double serialHalfWidth() {
        return Math.max(halfWidth(), t(0.975, waves()) * longRunSigma() / Math.sqrt(n));
    }
}
