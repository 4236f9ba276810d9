package org.robustseq.core.internal.location;

/** What {@link HuberSolver} asks of a sample of finite values. It asks only for the size of an empty one. */
public interface SampleView {
    /** The number of values. */
    int size();

    /** The median. */
    double median();

    /** The median of |x − centre|. */
    double medianDeviation(double centre);

    /** The largest |x − centre|. */
    double largestDeviation(double centre);

    /** Splits the values y = (x − origin)/scale at two bounds, lower ≤ 0 ≤ upper. */
    Window between(double origin, double scale, double lower, double upper);

    /** Adds every value to the sums behind the factor W. */
    void addTo(ScaleError sums);
}
