package org.tawara.numerics.internal.solve;

import java.util.Arrays;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.solve.ConjugateDirections.Direction;
import org.tawara.numerics.internal.sparse.Blas;
import org.tawara.numerics.internal.sparse.SparsePattern;

/**
 * Projected conjugate gradients (Gould, Hribar and Nocedal 2001), for one cavity and a symmetric tangent. Where that is
 * indefinite, the step still goes downhill. They are flexible, since the preconditioner follows a {@link PenaltyDrift}.
 */
final class BorderedCg extends StepSolver {
    private final double[] residual;
    private final double[] response;
    private final PenaltyDrift drift;

    /** The misfit of the penalty's multipliers, whose forces are part of the residual. */
    private final double[] misfit;

    private final double[] misfitChange;
    private final ConjugateDirections directions;

    BorderedCg(LoadedSystem system, SparsePattern pattern, WorkerPool pool, Blas blas) {
        super(system, pattern, pool, blas);
        response = preconditioner.response;
        residual = new double[step.length];
        drift = system.drift();
        misfit = new double[drift.multipliers()];
        misfitChange = new double[misfit.length];
        directions = new ConjugateDirections(step.length, misfit.length);
    }

    @Override
    Result iterate(double[] r, Constraint[] constraints, double[] gaps, double target, int limit) {
        Constraint constraint = constraints[0];
        double compliance = start(r, constraint, gaps[0]);
        for (int k = 0; k < limit; k++) {
            iterations++;
            Direction direction = directions.get(k);
            precondition(direction, constraint, compliance);
            directions.conjugate(k);
            double descent = Vectors.dot(residual, direction.displacement);
            if (descent == 0) {
                return Result.CONVERGED;
            }
            system.multiply(direction.displacement, direction.image);
            Vectors.combine(direction.image, -direction.pressure, system.volumeGradient(0), direction.image);
            direction.curvature = Vectors.dot(direction.displacement, direction.image);
            double length = direction.curvature > 0 ? descent / direction.curvature : k == 0 ? Math.signum(descent) : 0;
            Vectors.combine(step, length, direction.displacement, step);
            pressureSteps[0] += length * direction.pressure;
            if (!(direction.curvature > 0)) {
                return Result.INDEFINITE;
            }
            Vectors.combine(residual, -length, direction.image, residual);
            if (Vectors.norm(residual) <= target) {
                return Result.CONVERGED;
            }
            Vectors.copy(direction.misfit, misfitChange);
            drift.addChange(direction.displacement, misfitChange);
            Vectors.combine(misfit, -length, misfitChange, misfit);
        }
        return Result.SLOW;
    }

    /** Writes the old factor's answer to the residual, with the pressure that keeps the constraint. */
    private void precondition(Direction direction, Constraint constraint, double compliance) {
        double[] g = system.volumeGradient(0);
        double[] displacement = direction.displacement;
        Vectors.copy(misfit, direction.misfit);
        Vectors.copy(residual, direction.image);
        drift.removeForces(misfit, direction.image);
        preconditioner.apply(direction.image, displacement);
        direction.pressure = 0;
        if (!constraint.fixesPressure()) {
            direction.pressure = -constraint.volumeWeight() * Vectors.dot(g, displacement) / compliance;
            Vectors.combine(displacement, direction.pressure, response, displacement);
        }
        if (constraint.pressureWeight() == 0) {
            // At a fixed volume the search cannot see a residual along g: the pressure takes it up at once.
            pressureSteps[0] += direction.pressure;
            Vectors.combine(residual, direction.pressure, g, residual);
            direction.pressure = 0;
        }
    }

    /** Starts from a step that closes the gap, and returns how far a unit of pressure moves the constraint. */
    private double start(double[] r, Constraint constraint, double gap) {
        double[] g = system.volumeGradient(0);
        Arrays.fill(step, 0);
        Arrays.fill(residual, 0);
        drift.misfit(misfit);
        pressureSteps[0] = 0;
        double compliance = constraint.pressureWeight();
        if (constraint.fixesPressure()) {
            preconditioner.ignoreVolume();
        } else {
            compliance += constraint.volumeWeight() * preconditioner.followVolume();
            pressureSteps[0] = -gap / compliance;
            Vectors.combine(step, pressureSteps[0], response, step);
            system.multiply(step, residual);
        }
        for (int i = 0; i < r.length; i++) {
            residual[i] = pressureSteps[0] * g[i] - r[i] - residual[i];
        }
        return compliance;
    }
}
