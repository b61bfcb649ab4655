package org.tawara.numerics.internal.sparse;

import static org.tawara.numerics.internal.sparse.FixedPointKernels.PACKED;
import static org.tawara.numerics.internal.sparse.FixedPointKernels.TILE;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tawara.numerics.internal.WorkerPool;

/**
 * Solves with a copy of the factor L that is rounded to 16 bits, each column to its own scale; only the 3 × 3 blocks of
 * the diagonal keep single precision. Rounding L, unlike rounding the matrix, leaves L·Lᵀ definite, and its error grows
 * only with the square root of the condition number.
 *
 * <p>Columns are taken in triples. A panel's square is padded to whole triples with rows and columns of zeros.
 */
final class FixedPointSubstitution extends Substitution {
    /** A triple holds its diagonal block as 1/l₀₀, l₁₀, l₂₀, 1/l₁₁, l₂₁ and 1/l₂₂, and then its columns' scales. */
    private static final int PIVOT = 9;

    private final int block;
    private final FixedPointKernels kernels;
    private final OffHeapArray[] panels;
    private final int[][] packed;
    private final float[][] pivots;

    /** The solution, in order of elimination. */
    private final float[] solution;

    /** For each panel, a value for each of its rows below the diagonal square. */
    private final float[] tails;

    /** For each worker, a value for each row of a panel. */
    private final IntFunction<float[]> columns;

    private final IntFunction<float[]> solved;
    private final IntFunction<float[]> scratch;

    FixedPointSubstitution(SymmetricMatrix matrix, OffHeapArray[] panels, FixedPointKernels kernels, WorkerPool pool) {
        super(matrix.pattern.supernodes, pool);
        this.panels = panels;
        this.kernels = kernels;
        block = matrix.blockSize;
        packed = new int[nodes.count()][];
        pivots = new float[nodes.count()][];
        for (int s = 0; s < packed.length; s++) {
            int length = 0;
            for (int j = 0; j < padded(s); j += 3) {
                length += length(j, end(s));
            }
            packed[s] = new int[length];
            pivots[s] = new float[PIVOT * padded(s) / 3];
        }
        solution = new float[matrix.size()];
        tails = new float[block * nodes.rowsBefore[nodes.count()]];
        int highest = IntStream.range(0, nodes.count()).map(this::end).max().orElse(0);
        columns = pool.scratch(() -> new float[highest]);
        solved = pool.scratch(() -> new float[highest]);
        scratch = pool.scratch(() -> new float[FixedPointKernels.SCRATCH]);
    }

    @Override
    boolean wantsInverse() {
        return false;
    }

    @Override
    void take(int s, int worker) {
        float[] column = columns.apply(worker);
        int side = block * nodes.width(s);
        int below = block * nodes.rows[s].length;
        int padded = padded(s);
        int end = end(s);
        Arrays.fill(column, side, end, 0);
        for (int first = 0, at = 0; first < side; at += length(first, end), first += 3) {
            int pivot = PIVOT * first / 3;
            for (int i = 0, next = pivot; i < 3 && first + i < side; i++) {
                int j = first + i;
                panels[s].read(j * side, column, 0, side);
                panels[s].read(side * side + j * below, column, padded, below);
                pivots[s][next++] = 1 / column[j];
                for (int row = j + 1; row < first + 3; row++) {
                    pivots[s][next++] = column[row];
                }
                Arrays.fill(column, start(first), first + 3, 0);
                pivots[s][pivot + 6 + i] =
                        kernels.pack(column, start(first), end, packed[s], at + i * TILE / 2, scratch.apply(worker));
            }
        }
    }

    @Override
    void load(double[] b) {
        for (int i = 0; i < block; i++) {
            for (int c = 0; c < nodes.order.length; c++) {
                solution[block * c + i] = (float) b[block * nodes.order[c] + i];
            }
        }
    }

    @Override
    void store(double[] x) {
        for (int i = 0; i < block; i++) {
            for (int c = 0; c < nodes.order.length; c++) {
                x[block * nodes.order[c] + i] = solution[block * c + i];
            }
        }
    }

    @Override
    void forward(int s, int worker) {
        float[] x = solved.apply(worker);
        float[] y = columns.apply(worker);
        int side = block * nodes.width(s);
        int end = end(s);
        System.arraycopy(solution, block * nodes.first[s], y, 0, side);
        Arrays.fill(y, side, end, 0);
        gatherTails(nodes.incoming[s], nodes.first[s], y);
        float[] d = pivots[s];
        for (int j = 0, k = 0, at = 0; j < side; at += length(j, end), j += 3, k += PIVOT) {
            float x0 = y[j] * d[k];
            float x1 = (y[j + 1] - d[k + 1] * x0) * d[k + 3];
            float x2 = (y[j + 2] - d[k + 2] * x0 - d[k + 4] * x1) * d[k + 5];
            kernels.addColumns(packed[s], at, -x0 * d[k + 6], -x1 * d[k + 7], -x2 * d[k + 8], y, start(j), end);
            x[j] = x0;
            x[j + 1] = x1;
            x[j + 2] = x2;
        }
        System.arraycopy(x, 0, solution, block * nodes.first[s], side);
        System.arraycopy(y, padded(s), tails, block * nodes.rowsBefore[s], block * nodes.rows[s].length);
    }

    @Override
    void backward(int s, int lowest, int worker) {
        float[] y = columns.apply(worker);
        float[] sums = scratch.apply(worker);
        int side = block * nodes.width(s);
        int end = end(s);
        System.arraycopy(solution, block * nodes.first[s], y, 0, side);
        Arrays.fill(y, side, end, 0);
        gatherRows(nodes.runs[s], y, padded(s));
        float[] d = pivots[s];
        for (int k = d.length - PIVOT, j = k / 3, at = packed[s].length; k != -PIVOT; k -= PIVOT, j -= 3) {
            at -= length(j, end);
            kernels.dotColumns(packed[s], at, y, start(j), end, sums);
            float x2 = (y[j + 2] - d[k + 8] * sums[2]) * d[k + 5];
            float x1 = (y[j + 1] - d[k + 7] * sums[1] - d[k + 4] * x2) * d[k + 3];
            y[j] = (y[j] - d[k + 6] * sums[0] - d[k + 2] * x2 - d[k + 1] * x1) * d[k];
            y[j + 1] = x1;
            y[j + 2] = x2;
        }
        System.arraycopy(y, 0, solution, block * nodes.first[s], side);
    }

    private void gatherTails(int[] runs, int first, float[] y) {
        for (int r = 0; r < runs.length; r += 3) {
            int from = block * runs[r];
            // Most runs are short. A loop that ends on != is not unrolled, and so has no set-up to pay.
            for (int to = block * (runs[r + 1] - first), last = to + block * runs[r + 2]; to != last; to++, from++) {
                y[to] += tails[from];
            }
        }
    }

    private void gatherRows(int[] runs, float[] y, int from) {
        for (int r = 0, to = from; r < runs.length; to += block * runs[r + 1], r += 2) {
            System.arraycopy(solution, block * runs[r], y, to, block * runs[r + 1]);
        }
    }

    /** The side of a panel's padded square. */
    private int padded(int s) {
        return (block * nodes.width(s) + 2) / 3 * 3;
    }

    /** The first row of the first tile that reaches below the diagonal block of the triple at a column. */
    private static int start(int column) {
        return (column + 3) & -TILE;
    }

    /** The row after a panel's last tile. */
    private int end(int s) {
        return (padded(s) + block * nodes.rows[s].length + TILE - 1) & -TILE;
    }

    /** The ints of the triple at a column. */
    private static int length(int column, int end) {
        return (end - start(column)) / TILE * PACKED;
    }
}
