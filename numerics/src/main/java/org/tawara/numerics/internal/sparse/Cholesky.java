package org.tawara.numerics.internal.sparse;

import java.util.Arrays;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.WorkerPool;

/**
 * A supernodal, left-looking Cholesky factor (Ng and Peyton 1993), to be filled again and again from matrices of one
 * pattern.
 *
 * <p>Threads take panels in a fixed order. Each panel gathers its own updates, in a fixed order too, waiting for any
 * that is not ready. So the result is the same to the last bit for any number of threads.
 */
@ModuleContract
public final class Cholesky {
    private final Supernodes nodes;
    private final int block;
    private final OffHeapArray[] panels;
    private final PanelFactoriser[] workers;
    private final Sweep sweep;
    private final Substitution substitution;

    private final WorkerPool.Job factorJob = this::factorTask;
    private double shift;
    private boolean definite;

    /** Reserves the factor of a matrix whose values may change later. */
    public Cholesky(SymmetricMatrix matrix, WorkerPool pool, Blas blas) {
        this(matrix, pool, blas, Precision.DOUBLE);
    }

    public Cholesky(SymmetricMatrix matrix, WorkerPool pool, Blas blas, Precision precision) {
        nodes = matrix.pattern.supernodes;
        block = matrix.blockSize;
        panels = reserve(nodes, block, precision, pool);
        sweep = new Sweep(nodes, pool);
        int[][] entries = PanelFactoriser.entriesByPanel(matrix.pattern);
        DenseKernels[] kernels = new DenseKernels[pool.size()];
        Arrays.setAll(kernels, i -> blas.newKernels());
        workers = new PanelFactoriser[pool.size()];
        Arrays.setAll(workers, i -> new PanelFactoriser(matrix, entries, kernels[i]));
        substitution = precision == Precision.FIXED_POINT
                ? new FixedPointSubstitution(matrix, panels, Simd.kernels().orElseThrow(), pool)
                : new BlasSubstitution(matrix, panels, precision, kernels, pool);
    }

    /**
     * Factorises the matrix as it is now, with {@code diagonalShift} times its size added to each diagonal entry.
     *
     * @return false if that is not positive definite; the factor is then unusable
     */
    public boolean factor(double diagonalShift) {
        shift = diagonalShift;
        definite = false;
        definite = sweep.run(factorJob);
        return definite;
    }

    /** Solves A·x = b. The two arrays may be one. */
    public void solve(double[] b, double[] x) {
        if (!definite) {
            throw new IllegalStateException("there is no factor");
        }
        substitution.solve(b, x);
    }

    /** The first touch of new memory is slow, so the threads share it. */
    private static OffHeapArray[] reserve(Supernodes nodes, int block, Precision precision, WorkerPool pool) {
        OffHeapArray[] panels = new OffHeapArray[nodes.count()];
        pool.run(
                panels.length,
                (s, worker) ->
                        panels[s] = new OffHeapArray(Math.toIntExact(nodes.blocks(s) * block * block), precision));
        return panels;
    }

    private void factorTask(int task, int worker) {
        PanelFactoriser factoriser = workers[worker];
        for (int s = nodes.tasks[task][0]; s < nodes.tasks[task][1] && !sweep.abandoned(); s++) {
            factoriser.load(s, panels[s], shift);
            int[] updates = nodes.updates[s];
            for (int u = 0; u < updates.length; u += 3) {
                if (!sweep.await(updates[u])) {
                    return;
                }
                factoriser.update(s, panels[s], updates[u], panels[updates[u]], updates[u + 1]);
            }
            int below = block * nodes.rows[s].length;
            if (factoriser.kernels.factorPanel(panels[s], block * nodes.width(s), below, substitution.wantsInverse())) {
                sweep.finish(s);
                substitution.take(s, worker);
            } else {
                sweep.abandon();
            }
        }
    }
}
