package org.tawara.electro.internal.activation;

import java.util.Arrays;
import org.tawara.numerics.ComputationException;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.Text;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.sparse.Blas;
import org.tawara.numerics.internal.sparse.Cholesky;
import org.tawara.numerics.internal.sparse.Precision;
import org.tawara.numerics.internal.sparse.SymmetricMatrix;

/**
 * Steps M·dv/dt + K·v = M·α·v(1 − v) + load by backward Euler, and notes when each node passes ½. The reaction acts
 * for 0 &lt; v &lt; 1. One factor of M/Δt + K serves every step, and the reaction is found by iteration.
 * Each round solves for a correction, so the factor needs few digits.
 */
@ModuleContract
public final class FisherFront {
    private static final double THRESHOLD = 0.5;
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_ITERATIONS = 100;

    /** NaN where the wave has not come yet. */
    public final double[] times;

    public int reached;

    private final SymmetricMatrix mass;
    private final SymmetricMatrix system;
    private final Cholesky factor;
    private final double rate;
    private final double step;
    private final double[] source;
    private final double[] next;
    private final double[] potential;
    private final double[] previous;
    private final double[] older;
    private int steps;

    /** The stiffness is overwritten. */
    public FisherFront(SymmetricMatrix mass, SymmetricMatrix stiffness, double rate, double step, WorkerPool pool) {
        this.mass = mass;
        this.rate = rate;
        this.step = step;
        Vectors.combine(stiffness.values(), 1 / step, mass.values(), stiffness.values());
        system = stiffness;
        factor = new Cholesky(system, pool, Blas.preferred(), Precision.fastest());
        if (!factor.factor(0)) {
            throw new ComputationException(
                    "the diffusion matrix is not positive definite; look for distorted elements");
        }
        times = new double[mass.size()];
        Arrays.fill(times, Double.NaN);
        source = new double[times.length];
        next = new double[times.length];
        potential = new double[times.length];
        previous = new double[times.length];
        older = new double[times.length];
    }

    public double time() {
        return steps * step;
    }

    double peak() {
        return Vectors.max(potential);
    }

    public void advance(double[] load) {
        for (int i = 0; i < potential.length; i++) {
            double guess = 3 * (potential[i] - previous[i]) + older[i];
            older[i] = previous[i];
            previous[i] = potential[i];
            potential[i] = guess;
        }
        // Values far below the tolerance grow into the front later, so they are given two rounds in any case.
        for (int iteration = 1; iterate(load) > TOLERANCE || iteration < 2; iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw new ComputationException(Text.format(
                        "the ionic current did not converge at %.1f ms; try a shorter activation.step", time()));
            }
        }
        for (int i = 0; i < potential.length; i++) {
            if (Double.isNaN(times[i]) && potential[i] >= THRESHOLD) {
                times[i] = time() + step * (THRESHOLD - previous[i]) / (potential[i] - previous[i]);
                reached++;
            }
        }
        steps++;
    }

    private double iterate(double[] load) {
        for (int i = 0; i < source.length; i++) {
            double v = potential[i];
            source[i] = previous[i] / step + (v > 0 && v < 1 ? rate * v * (1 - v) : 0);
        }
        mass.multiply(source, next);
        Vectors.combine(next, 1, load, next);
        system.multiply(potential, source);
        Vectors.combine(next, -1, source, next);
        factor.solve(next, next);
        double change = 0;
        for (int i = 0; i < next.length; i++) {
            change = Math.max(change, Math.abs(next[i]));
            potential[i] += next[i];
        }
        return change;
    }
}
