package org.tawara.mechanics.internal.element;

import static org.tawara.umat.internal.TangentSum.entry;

import java.util.Arrays;
import org.tawara.mechanics.internal.wall.Batches;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.meshes.internal.QuadraturePoints;
import org.tawara.meshes.internal.Rule;
import org.tawara.meshes.internal.Simplex;
import org.tawara.numerics.internal.Elementwise;
import org.tawara.numerics.internal.TensorArrays;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.Voigt;

/** Adds the tangent of a batch of elements into a sparse matrix. Each thread owns one; nothing is allocated. */
public final class ElementMatrices {
    private static final int POINTS = QuadraturePoints.PER_ELEMENT;

    /** ∂N/∂r for each node, at every point of a batch. */
    private static final double[][][] SLOPES = slopes();

    private final Body body;
    private final BatchTangent[] held;
    private final int[] cells;

    /** ∂N/∂x for each node. */
    private final double[][][] gradients = new double[10][3][Batches.POINTS];

    /** For the node b in hand: (c·B_b) as 6 × 3, and σ·∇N_b. */
    private final double[][][] products = new double[6][3][Batches.POINTS];

    private final double[][] traction = new double[3][Batches.POINTS];
    private final double[][] block = new double[9][Batches.POINTS];
    private final double[] geometric = new double[Batches.POINTS];

    /** For each element, where the block in hand starts in the matrix, and how far its rows lie apart. */
    private final int[] places = new int[Batches.POINTS / POINTS];

    private final int[] rowSteps = new int[places.length];

    public ElementMatrices(Body body, PointStates states) {
        this.body = body;
        held = states.tangents;
        cells = body.ventricle.mesh().cells();
    }

    private static double[][][] slopes() {
        double[][] atPoints = Simplex.slopes(Rule.TET_4);
        double[][][] slopes = new double[10][3][Batches.POINTS];
        for (int k = 0; k < 30; k++) {
            int slope = k;
            Arrays.setAll(slopes[k / 3][k % 3], point -> atPoints[point % POINTS][slope]);
        }
        return slopes;
    }

    /** The block of the nodes a and b is Bₐᵀ·c·B_b + (∇Nₐ·σ·∇N_b)·I, summed over the points. */
    public void addTo(int batch, double[] matrix) {
        BatchTangent tangent = held[batch];
        double[][] t = tangent.inverse;
        for (int k = 0; k < 30; k++) {
            double[][] n = SLOPES[k / 3];
            int i = k % 3;
            Elementwise.dot(n[0], t[i], n[1], t[i + 3], n[2], t[i + 6], gradients[k / 3][i]);
        }
        for (int b = 0; b < 10; b++) {
            prepare(tangent, gradients[b]);
            for (int a = b; a < 10; a++) {
                findBlock(gradients[a]);
                addBlocks(body.batches.elements[batch], a, b, matrix);
            }
        }
    }

    private void prepare(BatchTangent tangent, double[][] g) {
        double[][] c = tangent.moduli;
        TensorArrays.apply(tangent.stressAsMatrix, g, 0, traction);
        for (int k = 0; k < 18; k++) {
            int m = k / 3;
            int j = k % 3;
            Elementwise.dot(
                    c[entry(m, Voigt.slot(j, 0))],
                    g[0],
                    c[entry(m, Voigt.slot(j, 1))],
                    g[1],
                    c[entry(m, Voigt.slot(j, 2))],
                    g[2],
                    products[m][j]);
        }
    }

    private void findBlock(double[][] g) {
        TensorArrays.dot(g, 0, traction, 0, geometric);
        for (int k = 0; k < 9; k++) {
            int i = k / 3;
            int j = k % 3;
            Elementwise.dot(
                    g[0],
                    products[Voigt.slot(i, 0)][j],
                    g[1],
                    products[Voigt.slot(i, 1)][j],
                    g[2],
                    products[Voigt.slot(i, 2)][j],
                    block[k]);
            if (i == j) {
                Vectors.combine(block[k], 1, geometric, block[k]);
            }
        }
    }

    private void addBlocks(int[] elements, int a, int b, double[] matrix) {
        int pair = a * (a + 1) / 2 + b;
        for (int e = 0; e < elements.length; e++) {
            places[e] = 9 * body.elementBlocks[Body.ELEMENT_BLOCKS * elements[e] + pair];
            // Only the lower triangle is stored, so a block above it goes in transposed.
            rowSteps[e] = cells[10 * elements[e] + a] >= cells[10 * elements[e] + b] ? 3 : 1;
        }
        for (int row = 0; row < 3; row++) {
            addRow(elements.length, row, matrix);
        }
    }

    private void addRow(int elements, int row, double[] matrix) {
        double[] first = block[3 * row];
        double[] second = block[3 * row + 1];
        double[] third = block[3 * row + 2];
        for (int e = 0; e < elements; e++) {
            int at = places[e] + row * rowSteps[e];
            int step = 4 - rowSteps[e];
            matrix[at] += sum(first, POINTS * e);
            matrix[at + step] += sum(second, POINTS * e);
            matrix[at + 2 * step] += sum(third, POINTS * e);
        }
    }

    private static double sum(double[] values, int at) {
        return (values[at] + values[at + 1]) + (values[at + 2] + values[at + 3]);
    }
}
