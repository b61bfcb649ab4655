package org.tawara.mechanics.internal.solver;

import java.util.function.IntFunction;
import org.tawara.mechanics.internal.element.ElementDrift;
import org.tawara.mechanics.internal.element.PointStates;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.solve.PenaltyDrift;

/** The drift of a wall's volumetric term, whose multipliers are the mean stresses at the points. */
final class WallDrift implements PenaltyDrift {
    private final Body body;
    private final PointStates states;
    private final WorkerPool pool;
    private final IntFunction<ElementDrift> kernels;
    private final WorkerPool.Job markJob = this::markTask;
    private final WorkerPool.Job changeJob = this::changeTask;
    private final WorkerPool.Job forceJob = this::forceTask;
    private double[] atNodes = {};
    private double[] atPoints = {};
    private int firstBatch;

    WallDrift(Body body, PointStates states, WorkerPool pool) {
        this.body = body;
        this.states = states;
        this.pool = pool;
        kernels = pool.each(() -> new ElementDrift(body, states));
    }

    @Override
    public int multipliers() {
        return body.points.count();
    }

    @Override
    public void mark() {
        pool.run(body.batches.elements.length, markJob);
    }

    @Override
    public void misfit(double[] out) {
        Vectors.combine(states.carried, -1, states.meanStress, out);
    }

    @Override
    public void addChange(double[] step, double[] misfit) {
        atNodes = step;
        atPoints = misfit;
        pool.run(body.batches.elements.length, changeJob);
    }

    @Override
    public void removeForces(double[] misfit, double[] forces) {
        atNodes = forces;
        atPoints = misfit;
        int[] start = body.batches.colourStart;
        for (int colour = 0; colour + 1 < start.length; colour++) {
            firstBatch = start[colour];
            pool.run(start[colour + 1] - firstBatch, forceJob);
        }
        body.supports.project(forces);
    }

    private void markTask(int batch, int worker) {
        kernels.apply(worker).mark(batch);
    }

    private void changeTask(int batch, int worker) {
        kernels.apply(worker).addChange(batch, atNodes, atPoints);
    }

    private void forceTask(int batch, int worker) {
        kernels.apply(worker).removeForces(firstBatch + batch, atPoints, atNodes);
    }
}
