package org.tawara.numerics.internal.solve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tawara.numerics.internal.SavedState;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.sparse.Blas;
import org.tawara.numerics.internal.sparse.Cholesky;
import org.tawara.numerics.internal.sparse.Precision;
import org.tawara.numerics.internal.sparse.SparsePattern;
import org.tawara.numerics.internal.sparse.SymmetricMatrix;

/**
 * Stands in for the inverse of the tangent K: a Cholesky factor of an earlier tangent, with one BFGS update that makes
 * it take the present g = ∂V/∂u to {@link #response}. That spares a solve for g at each Newton iteration.
 */
final class Preconditioner {
    private static final double FIRST_SHIFT = 1e-7;
    private static final double LARGEST_SHIFT = 1;

    /** An approximation of K⁻¹·g. */
    final double[] response;

    int factors;

    private final LoadedSystem system;
    private final WorkerPool pool;
    private final Blas blas;
    private Precision precision;
    private @Nullable Cholesky factor;
    private boolean sharpened;
    private double lastShift;
    private boolean hasResponse;

    /** gᵀ·response; 0 while the pressure is given, and the factor is used as it is. */
    private double compliance;

    Preconditioner(LoadedSystem system, SparsePattern pattern, int size, WorkerPool pool, Blas blas) {
        this.system = system;
        this.pool = pool;
        this.blas = blas;
        precision = size == 3 * pattern.nodes() ? Precision.fastest() : Precision.SINGLE;
        response = new double[size];
    }

    /** Factorises the present tangent, shifted as far as it must be. False if no shift makes it definite. */
    boolean renew() {
        SymmetricMatrix tangent = system.assembleTangent();
        if (factor == null) {
            factor = new Cholesky(tangent, pool, blas, precision);
        }
        system.drift().mark();
        hasResponse = false;
        for (double shift = 0;
                shift <= LARGEST_SHIFT;
                shift = Math.max(10 * shift, Math.max(FIRST_SHIFT, lastShift / 10))) {
            factors++;
            if (factor.factor(shift)) {
                lastShift = shift;
                return true;
            }
        }
        return false;
    }

    /** Turns to the next precision, for a tangent too ill-conditioned for this one. False if there is none. */
    boolean sharpen() {
        if (precision == Precision.DOUBLE) {
            return false;
        }
        precision = precision == Precision.FIXED_POINT ? Precision.SINGLE : Precision.DOUBLE;
        sharpened = true;
        factor = null;
        return true;
    }

    boolean isFixedPoint() {
        return precision == Precision.FIXED_POINT;
    }

    boolean isShifted() {
        return lastShift > 0;
    }

    void save(SavedState state) {
        state.put("preconditioner", factors, lastShift, precision == Precision.DOUBLE ? 1 : 0, sharpened ? 1 : 0);
    }

    void restore(SavedState state) {
        double[] saved = state.get("preconditioner");
        factors = (int) saved[0];
        lastShift = saved[1];
        sharpened = saved[2] != 0 || (saved.length > 3 && saved[3] != 0);
        if (sharpened) {
            precision = saved[2] != 0 ? Precision.DOUBLE : Precision.SINGLE;
            factor = null;
        }
    }

    /** Readies the update for the present g, and returns gᵀ·response. */
    double followVolume() {
        double[] g = system.volumeGradient(0);
        if (!hasResponse || !(Vectors.dot(g, response) > 0)) {
            solve(g, response);
            hasResponse = true;
        }
        compliance = Vectors.dot(g, response);
        return compliance;
    }

    void ignoreVolume() {
        compliance = 0;
    }

    void apply(double[] residual, double[] out) {
        if (compliance == 0) {
            solve(residual, out);
            return;
        }
        double[] g = system.volumeGradient(0);
        double share = Vectors.dot(response, residual) / compliance;
        Vectors.combine(residual, -share, g, out);
        solve(out, out);
        Vectors.combine(out, share - Vectors.dot(g, out) / compliance, response, out);
    }

    /** Solves with the factor alone, without the update. */
    void solve(double[] b, double[] x) {
        Objects.requireNonNull(factor).solve(b, x);
        // Rounding would otherwise let the supports creep.
        system.applyDirichlet(x);
    }
}
