package org.robustseq.core.internal;

/** The inner loops of the linear algebra, on the first {@code length} elements of their arrays. */
public final class Vectors {
    private static final double LEAST_SAFE_SQUARE = 0x1p-900;
    private static final double RESCALE = 0x1p600;

    private Vectors() {}

    /** Four partial sums keep the processor's adders busy, as the compiler may not reorder a sum. */
    public static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The Euclidean length, also where its square would overflow or underflow. */
    public static double norm(double[] a, int length) {
        return norm(a, length, dot(a, a, length));
    }

    /** The same, from a sum of squares that is at hand. */
    public static double norm(double[] a, int length, double square) {
        if (square >= LEAST_SAFE_SQUARE && square <= Double.MAX_VALUE) {
            return Math.sqrt(square);
        }
        double factor = square < 1 ? RESCALE : 1 / RESCALE;
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += (a[i] * factor) * (a[i] * factor);
        }
        return Math.sqrt(sum) / factor;
    }

    public static double norm(double[] a) {
        return norm(a, a.length);
    }

    /** Adds factor · source to the sum. */
    public static void addScaled(double[] sum, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * source[i];
        }
    }

    /** Adds sign · factors[k] · sources[k] for the first k. Four at a time go through the sum less often. */
    public static void addCombination(
            double[] sum, double sign, double[] factors, double[][] sources, int terms, int length) {
        addCombination(sum, sign, factors, sources, terms, 0, length);
    }

    /** The same for the elements from one index to below another. */
    public static void addCombination(
            double[] sum, double sign, double[] factors, double[][] sources, int terms, int from, int to) {
        addCombination(sum, sign, factors, sources, 0, terms, from, to);
    }

    /** The same for k from the first to below the end. */
    public static void addCombination(
            double[] sum, double sign, double[] factors, double[][] sources, int first, int end, int from, int to) {
        int k = first;
        for (; k < end - 3; k += 4) {
            addFour(sum, sign, factors, sources, k, from, to);
        }
        for (; k < end; k++) {
            double factor = sign * factors[k];
            double[] source = sources[k];
            for (int i = from; i < to; i++) {
                sum[i] += factor * source[i];
            }
        }
    }

    private static void addFour(
            double[] sum, double sign, double[] factors, double[][] sources, int k, int from, int to) {
        double f0 = sign * factors[k];
        double f1 = sign * factors[k + 1];
        double f2 = sign * factors[k + 2];
        double f3 = sign * factors[k + 3];
        double[] a0 = sources[k];
        double[] a1 = sources[k + 1];
        double[] a2 = sources[k + 2];
        double[] a3 = sources[k + 3];
        for (int i = from; i < to; i++) {
            sum[i] = sum[i] + f0 * a0[i] + f1 * a1[i] + f2 * a2[i] + f3 * a3[i];
        }
    }

    /** Adds the products of two arrays' elements to the sum. */
    public static void addProducts(double[] sum, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    public static void scale(double[] a, double factor, int length) {
        for (int i = 0; i < length; i++) {
            a[i] *= factor;
        }
    }

    /** Multiplies each element by its own factor. */
    public static void multiply(double[] a, double[] factors, int length) {
        for (int i = 0; i < length; i++) {
            a[i] *= factors[i];
        }
    }

    public static void subtract(double[] a, double amount, int length) {
        for (int i = 0; i < length; i++) {
            a[i] -= amount;
        }
    }

    /** Turns the pair (a, b) by the angle of this cosine and sine, from an index on. */
    public static void rotate(double[] a, double[] b, double cosine, double sine, int from) {
        for (int i = from; i < a.length; i++) {
            double first = a[i];
            a[i] = cosine * first + sine * b[i];
            b[i] = cosine * b[i] - sine * first;
        }
    }

    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }
}
