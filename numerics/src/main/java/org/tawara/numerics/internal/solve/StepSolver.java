package org.tawara.numerics.internal.solve;

import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.sparse.Blas;
import org.tawara.numerics.internal.sparse.SparsePattern;

/**
 * Solves for one Newton step. For each cavity, with its load l, g = ∂V/∂u and the weights a and c of its
 * {@link Constraint}:
 *
 * <pre>
 *   K·du − Σ l·dp = −r
 *   a·gᵀdu + c·dp = −gap
 * </pre>
 *
 * It iterates, preconditioned by the same bordered system with an older Cholesky factor in place of K, so the second
 * row holds at every iterate. A factor is kept for as long as that is cheaper than a new one.
 */
abstract class StepSolver {
    static final int MOST_ITERATIONS = 60;

    /** Dense products run about this many times faster than triangular solves, which wait for memory. */
    private static final double FACTOR_SPEED = 10;

    /** The same for solves in fixed point. */
    private static final double FACTOR_SPEED_IN_FIXED_POINT = 5.5;

    /**
     * A large factor has larger blocks, which run faster. It costs about this many iterations times the root of the
     * ratio of operations, by timings from 27 000 to 450 000 unknowns.
     */
    private static final double LARGE_FACTOR_COST = 2;

    /** A new factor that needs more iterations than this has lost too much to fixed point. */
    private static final int MOST_ITERATIONS_WHEN_NEW = 12;

    /** An old factor is given up once one solve has cost this share of a new one. */
    private static final double PATIENCE = 0.8;

    final double[] step;
    final double[] pressureSteps;
    final LoadedSystem system;
    final Preconditioner preconditioner;
    final FactorRenewal renewal = new FactorRenewal();
    int iterations;

    /** The operations of a factorisation over those of a solve. */
    private final double operationRatio;

    enum Result {
        CONVERGED,
        SLOW,
        INDEFINITE
    }

    StepSolver(LoadedSystem system, SparsePattern pattern, WorkerPool pool, Blas blas) {
        this.system = system;
        step = new double[system.force().length];
        pressureSteps = new double[system.cavities()];
        int blockSize = step.length / pattern.nodes();
        preconditioner = new Preconditioner(system, pattern, step.length, pool, blas);
        operationRatio = pattern.factorFlops(blockSize) / (4.0 * pattern.factorEntries(blockSize));
    }

    /**
     * Finds a step that leaves a linear residual below {@code target}; or, where the tangent is indefinite, the best
     * that the method gives. False if the tangent cannot be factorised at all.
     */
    final boolean solve(double[] r, Constraint[] constraints, double[] gaps, double target) {
        int before = iterations;
        // What a new factor costs, in iterations.
        double factorCost = Math.max(
                8,
                preconditioner.isFixedPoint()
                        ? Math.min(
                                operationRatio / FACTOR_SPEED_IN_FIXED_POINT,
                                LARGE_FACTOR_COST * Math.sqrt(operationRatio))
                        : operationRatio / FACTOR_SPEED);
        if (renewal.isDue()
                || iterate(r, constraints, gaps, target, (int) Math.min(MOST_ITERATIONS, factorCost * PATIENCE))
                        != Result.CONVERGED) {
            do {
                if (!preconditioner.renew()) {
                    renewal.demand();
                    return false;
                }
                renewal.renewed(factorCost);
                before = iterations;
            } while (iterate(r, constraints, gaps, target, limitWhenNew()) == Result.SLOW && preconditioner.sharpen());
        }
        renewal.solved(iterations - before, Vectors.norm(r) / target);
        return true;
    }

    private int limitWhenNew() {
        return preconditioner.isFixedPoint() && !preconditioner.isShifted()
                ? MOST_ITERATIONS_WHEN_NEW
                : MOST_ITERATIONS;
    }

    abstract Result iterate(double[] r, Constraint[] constraints, double[] gaps, double target, int limit);
}
