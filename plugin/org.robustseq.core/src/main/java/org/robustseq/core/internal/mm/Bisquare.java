package org.robustseq.core.internal.mm;

/** Tukey's bisquare, as functions of u = r/(c·s): a residual over the distance from which a row counts for nothing. */
final class Bisquare {
    /** The c of the S-estimate: half of the rows may be outliers, and s is the standard deviation of normal errors. */
    static final double S_TUNING = 1.54764;

    /** The c of the last step, which is 95% efficient for normal errors. */
    static final double M_TUNING = 4.685061;

    private Bisquare() {}

    /** 1 − u², or 0 from |u| = 1 on. */
    static double room(double u) {
        return Math.max(0, 1 - u * u);
    }

    /** ρ, which rises from 0 to 1. */
    static double loss(double u) {
        double room = room(u);
        return 1 - room * room * room;
    }

    /** ψ(z)/z. */
    static double weight(double u) {
        double room = room(u);
        return room * room;
    }

    /** ψ′(z) = (1 − u²)(1 − 5u²). */
    static double slope(double u) {
        double room = room(u);
        return room * (5 * room - 4);
    }
}
