package org.tawara.mechanics.internal.element;

import java.util.Arrays;
import org.tawara.mechanics.internal.wall.Batches;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.mechanics.internal.wall.LocalGradients;
import org.tawara.numerics.internal.Elementwise;
import org.tawara.numerics.internal.Vectors;

/**
 * The divergence at a batch of points as it is now, less what it was when the tangent was last factorised. Each thread
 * owns one; nothing is allocated.
 */
public final class ElementDrift {
    private final Batches batches;
    private final PointStates states;
    private final int[] cells;
    private final double[][] local = new double[9][Batches.POINTS];
    private final double[] values = new double[Batches.POINTS];

    public ElementDrift(Body body, PointStates states) {
        this.states = states;
        batches = body.batches;
        cells = body.ventricle.mesh().cells();
    }

    public void mark(int batch) {
        BatchTangent tangent = states.tangents[batch];
        for (int k = 0; k < 9; k++) {
            Vectors.copy(tangent.inverse[k], tangent.factorisedInverse[k]);
        }
    }

    /** Adds the bulk modulus times that difference for a step. */
    public void addChange(int batch, double[] step, double[] meanStress) {
        BatchTangent tangent = states.tangents[batch];
        LocalGradients.gather(cells, batches.elements[batch], step, local);
        Arrays.fill(values, 0);
        for (int k = 0; k < 9; k++) {
            int across = 3 * (k % 3) + k / 3;
            Elementwise.addDifference(
                    local[k], tangent.inverse[across], local[k], tangent.factorisedInverse[across], values);
        }
        int[] points = batches.points[batch];
        for (int i = 0; i < points.length; i++) {
            meanStress[points[i]] += states.bulkModulus[points[i]] * values[i];
        }
    }

    /** Adds the nodal forces of a mean stress as they were, less those that it has now. */
    public void removeForces(int batch, double[] meanStress, double[] forces) {
        BatchTangent tangent = states.tangents[batch];
        int[] points = batches.points[batch];
        for (int i = 0; i < points.length; i++) {
            values[i] = states.volume[points[i]] * meanStress[points[i]];
        }
        for (int k = 0; k < 9; k++) {
            int across = 3 * (k % 3) + k / 3;
            Elementwise.difference(
                    values, tangent.factorisedInverse[across], values, tangent.inverse[across], local[k]);
        }
        LocalGradients.scatter(cells, batches.elements[batch], local, forces);
    }
}
