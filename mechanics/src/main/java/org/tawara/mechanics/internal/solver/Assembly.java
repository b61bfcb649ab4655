package org.tawara.mechanics.internal.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tawara.mechanics.internal.boundary.DirichletConstraints;
import org.tawara.mechanics.internal.element.ElementKernel;
import org.tawara.mechanics.internal.element.ElementMatrices;
import org.tawara.mechanics.internal.element.ElementTangent;
import org.tawara.mechanics.internal.element.PointStates;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.solve.LoadedSystem;
import org.tawara.numerics.internal.solve.PenaltyDrift;
import org.tawara.numerics.internal.sparse.SymmetricMatrix;

/** The wall and its cavities as the system that Newton's method solves. Threaded, and allocates nothing once made. */
final class Assembly implements LoadedSystem {
    final PointStates states;

    /** The linear terms; empty where there is no inertia, spring or dashpot. */
    final Optional<LinearTerms> linear;

    final Optional<SeptalLoad> septum;

    private final Body body;
    private final WorkerPool pool;
    private final IntFunction<ElementKernel> kernels;
    private final IntFunction<ElementTangent> tangents;
    private final IntFunction<ElementMatrices> matrices;
    private final CavityLoad[] chambers;
    private final WallDrift drift;
    private final SymmetricMatrix tangent;
    private final DirichletConstraints held;
    private final double[] force;

    /** The mean stress where a step starts, and its change along the step. */
    private final double[] startStress;

    private final double[] stressChange;

    private final WorkerPool.Job forceJob = this::forceTask;
    private final WorkerPool.Job tangentJob = this::tangentTask;
    private final WorkerPool.Job directionJob = this::directionTask;

    private final WorkerPool.Job applyJob = this::applyTask;
    private final WorkerPool.Job lineariseJob = this::lineariseTask;

    private int firstBatch;
    private double[] output = {};
    private double[] input = {};
    private double energy;

    Assembly(Body body, WorkerPool pool) {
        this.body = body;
        this.pool = pool;
        PointStates own = new PointStates(body, true);
        states = own;
        kernels = pool.each(() -> new ElementKernel(body, own));
        tangents = pool.each(() -> new ElementTangent(body, own));
        matrices = pool.each(() -> new ElementMatrices(body, own));
        drift = new WallDrift(body, own, pool);
        chambers = body.chambers().stream()
                .map(chamber -> new CavityLoad(body, chamber))
                .toArray(CavityLoad[]::new);
        linear = body.options.hasLinearTerms() ? Optional.of(new LinearTerms(body)) : Optional.empty();
        septum = body.options.loads().septum().map(curve -> new SeptalLoad(body, curve));
        tangent = new SymmetricMatrix(body.pattern, 3);
        held = new DirichletConstraints(body.supports, tangent);
        force = new double[body.unknowns()];

        startStress = new double[body.points.count()];
        stressChange = new double[body.points.count()];
    }

    @Override
    public boolean evaluate(double[] u) {
        input = u;
        Arrays.fill(force, 0);
        byColour(forceJob);
        energy = 0;
        for (double share : states.energy) {
            energy += share;
        }
        energy += linear.isPresent() ? linear.get().addForces(u, force) : 0;
        energy += septum.isPresent() ? septum.get().addForces(u, force) : 0;
        body.supports.project(force);
        boolean admissible = Double.isFinite(energy);
        for (CavityLoad chamber : chambers) {
            admissible &= chamber.evaluate(u);
        }
        return admissible;
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public double[] force() {
        return force;
    }

    @Override
    public int cavities() {
        return chambers.length;
    }

    @Override
    public double volume(int cavity) {
        return chambers[cavity].volume;
    }

    @Override
    public double[] volumeGradient(int cavity) {
        return chambers[cavity].gradient;
    }

    @Override
    public double[] load(int cavity) {
        return chambers[cavity].load;
    }

    @Override
    public boolean hasPotential() {
        return body.options.base().isHeld() && !body.options.loads().dead();
    }

    @Override
    public void linearise(double... pressures) {
        pool.run(body.batches.elements.length, lineariseJob);
        septum.ifPresent(SeptalLoad::linearise);
        for (int c = 0; c < chambers.length; c++) {
            chambers[c].linearise(pressures[c]);
        }
    }

    @Override
    public void multiply(double[] x, double[] y) {
        input = x;
        output = y;
        Arrays.fill(y, 0);
        byColour(applyJob);
        for (CavityLoad chamber : chambers) {
            chamber.apply(x, y);
        }
        if (linear.isPresent()) {
            linear.get().apply(x, y);
        }
        if (septum.isPresent()) {
            septum.get().apply(x, y);
        }
        applyDirichlet(y);
    }

    @Override
    public SymmetricMatrix assembleTangent() {
        Arrays.fill(tangent.values(), 0);
        byColour(tangentJob);
        for (CavityLoad chamber : chambers) {
            chamber.addTo(tangent.values());
        }
        linear.ifPresent(terms -> terms.addTo(tangent.values()));
        septum.ifPresent(load -> load.addTo(tangent.values()));
        held.impose();
        return tangent;
    }

    @Override
    public void applyDirichlet(double[] step) {
        body.supports.project(step);
    }

    @Override
    public void setSearchDirection(double[] step) {
        input = step;
        Vectors.copy(states.meanStress, startStress);
        pool.run(body.batches.elements.length, directionJob);
        for (int p = 0; p < stressChange.length; p++) {
            stressChange[p] *= states.bulkModulus[p];
        }
    }

    @Override
    public double updateTangentPressure(double share) {
        Vectors.combine(startStress, share, stressChange, states.carried);
        double excess = 0;
        for (int p = 0; p < startStress.length; p++) {
            double error = states.meanStress[p] - states.carried[p];
            excess += states.volume[p] * error * error / (2 * states.bulkModulus[p]);
        }
        return excess;
    }

    @Override
    public void dropCarried() {
        Vectors.copy(states.meanStress, states.carried);
    }

    @Override
    public PenaltyDrift drift() {
        return drift;
    }

    /** The nominal stress of the law alone, nine numbers a point. */
    double[] elasticStress() {
        double[] stress = new double[9 * body.points.count()];
        for (int batch = 0; batch < body.batches.elements.length; batch++) {
            kernels.apply(0).elasticStress(batch, stress);
        }
        return stress;
    }

    /** For a job that adds into nodes. */
    private void byColour(WorkerPool.Job job) {
        int[] start = body.batches.colourStart;
        for (int colour = 0; colour + 1 < start.length; colour++) {
            firstBatch = start[colour];
            pool.run(start[colour + 1] - firstBatch, job);
        }
    }

    private void forceTask(int batch, int worker) {
        kernels.apply(worker).addForces(firstBatch + batch, input, force);
    }

    private void tangentTask(int batch, int worker) {
        matrices.apply(worker).addTo(firstBatch + batch, tangent.values());
    }

    private void applyTask(int batch, int worker) {
        tangents.apply(worker).apply(firstBatch + batch, input, output);
    }

    private void lineariseTask(int batch, int worker) {
        kernels.apply(worker).linearise(batch);
    }

    private void directionTask(int batch, int worker) {
        tangents.apply(worker).divergence(batch, input, stressChange);
    }
}
