package org.tawara.mechanics.internal.element;

import org.tawara.mechanics.internal.wall.Batches;
import org.tawara.numerics.internal.TensorArrays;
import org.tawara.numerics.internal.Vectors;
import org.tawara.umat.internal.TangentSum;

/** The tangent of one batch of points, with one array for each component. */
final class BatchTangent {
    /** ∂r/∂x. */
    final double[][] inverse = new double[9][Batches.POINTS];

    /** ∂r/∂x when the tangent was last factorised. */
    final double[][] factorisedInverse = new double[9][Batches.POINTS];

    /** σ times the point's volume. */
    final double[][] stress = new double[6][Batches.POINTS];

    final double[][] stressAsMatrix = TensorArrays.asMatrix(stress);

    /** The upper triangle of c, times the point's volume. */
    final double[][] moduli = new double[TangentSum.ENTRIES][Batches.POINTS];

    /** Adds a mean stress p, which is p·I in σ and p·(I⊗I − 2·I⊙I) in c. It is given times the volume. */
    void addMeanStress(double[] p) {
        TensorArrays.addToNormal(1, p, stress);
        for (int m = 0; m < 6; m++) {
            for (int n = m; n < Math.max(3, m + 1); n++) {
                double[] entry = moduli[TangentSum.entry(m, n)];
                Vectors.combine(entry, m == n ? -1 : 1, p, entry);
            }
        }
    }
}
