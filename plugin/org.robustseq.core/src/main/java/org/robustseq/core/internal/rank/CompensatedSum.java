package org.robustseq.core.internal.rank;

/** A sum that keeps what each addition rounds away (Knuth's two-sum). */
final class CompensatedSum {
    private double sum;
    private double lost;

    CompensatedSum(double start) {
        sum = start;
    }

    void add(double term) {
        double next = sum + term;
        double taken = next - sum;
        lost += (sum - (next - taken)) + (term - taken);
        sum = next;
    }

    /** Adds the first so many terms. */
    void addAll(double[] terms, int length) {
        double total = sum;
        double error = lost;
        for (int i = 0; i < length; i++) {
            double next = total + terms[i];
            double taken = next - total;
            error += (total - (next - taken)) + (terms[i] - taken);
            total = next;
        }
        sum = total;
        lost = error;
    }

    /** Adds a·b with the rounding error of the product too. */
    void addProduct(double a, double b) {
        double product = a * b;
        add(product);
        lost += Math.fma(a, b, -product);
    }

    double value() {
        return sum + lost;
    }
}
