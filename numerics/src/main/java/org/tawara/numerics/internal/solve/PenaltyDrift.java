package org.tawara.numerics.internal.solve;

import org.tawara.numerics.internal.ModuleContract;

/**
 * How a stiff penalty κ·BᵀW·B in a tangent has turned since that was factorised, when B was B₀.
 *
 * <p>A residual holds the forces Bᵀ·W·s of the misfit s in the penalty's multipliers. These are large, and the old
 * factor would take their part (B − B₀)ᵀ·W·s for a load on the soft modes. So a solver follows s beside the residual,
 * and takes that part out first. This is the old factor applied to the mixed form, with the multipliers as unknowns.
 */
@ModuleContract
public interface PenaltyDrift {
    /** For a system that has no penalty. */
    PenaltyDrift NONE = new PenaltyDrift() {
        @Override
        public int multipliers() {
            return 0;
        }

        @Override
        public void mark() {}

        @Override
        public void misfit(double[] out) {}

        @Override
        public void addChange(double[] step, double[] misfit) {}

        @Override
        public void removeForces(double[] misfit, double[] forces) {}
    };

    int multipliers();

    /** Takes the present B for B₀. */
    void mark();

    /** Writes by how much the carried multipliers exceed the true ones. */
    void misfit(double[] out);

    /** Adds κ·(B − B₀)·step. */
    void addChange(double[] step, double[] misfit);

    /** Subtracts (B − B₀)ᵀ·W·misfit. */
    void removeForces(double[] misfit, double[] forces);
}
