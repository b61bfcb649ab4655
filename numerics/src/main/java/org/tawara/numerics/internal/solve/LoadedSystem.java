package org.tawara.numerics.internal.solve;

import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.sparse.SymmetricMatrix;

/**
 * A system with a stored energy W(u), loaded by a pressure p in each of its cavities. It is in equilibrium when ∂W/∂u −
 * Σ p·l(u) = 0. Every query is about the u last given to {@link #evaluate}.
 *
 * <p>A system with a stiff penalty may carry that penalty's multipliers as unknowns of its own, used in the tangent
 * only. They change the way to the solution, never the solution.
 */
@ModuleContract
public interface LoadedSystem {
    /** False if this u is inadmissible. */
    boolean evaluate(double[] u);

    double energy();

    /** ∂W/∂u; the live array. */
    double[] force();

    int cavities();

    double volume(int cavity);

    /** ∂V/∂u; the live array. */
    double[] volumeGradient(int cavity);

    /** l, the load of a unit pressure; the live array. */
    double[] load(int cavity);

    /** Whether each load is ∂V/∂u, which makes the tangent symmetric. */
    boolean hasPotential();

    /** Builds the tangent of the residual at these pressures. */
    void linearise(double... pressures);

    /** Writes the tangent times x. */
    void multiply(double[] x, double[] y);

    /** Assembles the sparse part of the tangent, which is all of it but for a term of low rank. The matrix is live. */
    SymmetricMatrix assembleTangent();

    /** Removes from a step whatever the supports forbid. */
    void applyDirichlet(double[] step);

    /** Notes how the carried multipliers vary, to first order, along a step from here. */
    void setSearchDirection(double[] step);

    /**
     * Sets the carried multipliers for a share of the search direction, after an evaluation there.
     *
     * @return the part of the energy that is due only to their differing from the true ones
     */
    double updateTangentPressure(double share);

    /** Sets the carried multipliers to their true values, which makes the tangent exact. */
    void dropCarried();

    /** The drift of the penalty that those multipliers belong to. */
    default PenaltyDrift drift() {
        return PenaltyDrift.NONE;
    }
}
