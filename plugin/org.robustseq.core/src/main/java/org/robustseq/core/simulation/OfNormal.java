package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** A law whose value X is made from a standard normal value Z. Dependent values of Z give dependent ones of that law. */
interface OfNormal {
    /** The values that follow from this stream of Z. */
    DoubleSupplier sampler(DoubleSupplier normal, UniformRandomProvider random);

    /** E g(X), given that Z = z. */
    double given(double z, DoubleUnaryOperator g);
}
