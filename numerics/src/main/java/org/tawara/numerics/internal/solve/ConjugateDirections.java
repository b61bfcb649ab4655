package org.tawara.numerics.internal.solve;

import org.tawara.numerics.internal.Vectors;

/** The last few search directions of flexible conjugate gradients (Notay 2000). */
final class ConjugateDirections {
    /** A new direction is made conjugate to so many. More gain next to nothing. */
    private static final int KEPT = 4;

    private final Direction[] ring = new Direction[KEPT + 1];

    /** A direction in the displacements, the pressure and the penalty's multipliers. */
    static final class Direction {
        final double[] displacement;

        /** The misfit of the multipliers that it removes, by the old factor's account. */
        final double[] misfit;

        /** The forces that it changes. */
        final double[] image;

        double pressure;
        double curvature;

        Direction(int unknowns, int multipliers) {
            displacement = new double[unknowns];
            image = new double[unknowns];
            misfit = new double[multipliers];
        }
    }

    ConjugateDirections(int unknowns, int multipliers) {
        for (int i = 0; i < ring.length; i++) {
            ring[i] = new Direction(unknowns, multipliers);
        }
    }

    /** The room for direction k of a solve. */
    Direction get(int k) {
        return ring[k % ring.length];
    }

    /** Makes direction k conjugate to those before it, which have their image and curvature. */
    void conjugate(int k) {
        Direction next = get(k);
        for (int i = Math.max(0, k - KEPT); i < k; i++) {
            Direction earlier = get(i);
            double weight = -Vectors.dot(next.displacement, earlier.image) / earlier.curvature;
            Vectors.combine(next.displacement, weight, earlier.displacement, next.displacement);
            Vectors.combine(next.misfit, weight, earlier.misfit, next.misfit);
            next.pressure += weight * earlier.pressure;
        }
    }
}
