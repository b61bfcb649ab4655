package org.tawara.electro.internal.monodomain;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tawara.electro.cells.CellKind;
import org.tawara.electro.internal.cells.CellBlock;
import org.tawara.electro.internal.cells.CellModel;
import org.tawara.electro.internal.cells.Stepper;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.SavedState;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;

/**
 * Steps the monodomain equation ∂V/∂t = div(D·∇V) − I_ion + I_stim, with a cell at every node, and notes when each
 * first rises through 0 mV. Both increments come from the old state. The result does not depend on the threads.
 */
@ModuleContract
public final class IonicWave {
    private static final int BLOCK = CellBlock.MOST_CELLS;

    /** Blocks that a thread takes at a time. */
    private static final int RUN = 4;

    /** No cell goes this many mV from zero, and the tables end there. */
    private static final double WILDEST = 200;

    /** Each node's activation time; infinite where the wave has not come. */
    public final double[] times;

    private final Membrane membrane;
    private final WorkerPool pool;
    private final CellBlock[] blocks;
    private final double[][] stimuli;
    private final Stepper[] steppers;

    private final double[] lumped;

    private final WorkerPool.Job gather = this::gather;
    private final WorkerPool.Job spread = this::spread;
    private final WorkerPool.Job react = this::react;
    private Diffusion diffusion;
    private double[] voltage;
    private double[] next;
    private double origin;
    private int steps;
    private volatile int wildNode = -1;

    public IonicWave(Diffusion diffusion, Membrane membrane, IntFunction<CellKind> kinds, WorkerPool pool) {
        this.diffusion = diffusion;
        this.membrane = membrane;
        this.pool = pool;
        int nodes = diffusion.nodes();
        blocks = new CellBlock[(nodes + BLOCK - 1) / BLOCK];
        stimuli = new double[blocks.length][BLOCK];

        voltage = new double[nodes];
        next = new double[nodes];
        lumped = new double[diffusion.isLumped() ? 0 : nodes];
        for (int block = 0; block < blocks.length; block++) {
            blocks[block] = new CellBlock(
                    IntStream.range(BLOCK * block, Math.min(nodes, BLOCK * (block + 1)))
                            .mapToObj(kinds)
                            .toArray(CellKind[]::new),
                    membrane.start());
            System.arraycopy(blocks[block].voltage(), 0, voltage, BLOCK * block, blocks[block].size());
        }
        steppers = Stream.generate(membrane.steppers()).limit(pool.size()).toArray(Stepper[]::new);
        times = new double[nodes];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
    }

    /** Sets the current into a node from now on, in pA/pF. */
    public void stimulate(int node, double current) {
        stimuli[node / BLOCK][node % BLOCK] = current;
    }

    /** Sets the current into every node from now on, in pA/pF. */
    public void stimulate(double[] currents) {
        for (int block = 0; block < blocks.length; block++) {
            System.arraycopy(currents, BLOCK * block, stimuli[block], 0, blocks[block].size());
        }
    }

    /** Changes the diffusion from now on, as when the tissue has moved. */
    void diffuseBy(Diffusion changed) {
        diffusion = changed;
    }

    /** Sets the clock, as to the first stimulus or to the start of a beat. */
    public void startAt(double time) {
        origin = time;
        steps = 0;
    }

    /** The number of steps since the clock was set. */
    int steps() {
        return steps;
    }

    public double time() {
        return origin + steps * membrane.step();
    }

    /** How many nodes have activated. */
    public int reached() {
        return (int) Arrays.stream(times).filter(Double::isFinite).count();
    }

    /** A node whose potential has left all bounds, or −1. After that nothing is to be trusted. */
    public int wildNode() {
        return wildNode;
    }

    public double[] voltage() {
        return voltage.clone();
    }

    /** Writes each node's {@link CellModel#calciumState}, in µM where it is calcium. */
    void calcium(double[] out) {
        CellModel model = membrane.model();
        for (int block = 0; block < blocks.length; block++) {
            double[] states = blocks[block].states(model.calciumState());
            for (int i = 0; i < states.length; i++) {
                out[BLOCK * block + i] = model.calciumScale() * states[i];
            }
        }
    }

    /** Keeps all but the stimuli. This wave then goes on exactly as a restored one does. */
    void save(SavedState state) {
        state.put("wave.clock", origin, steps).put("wave.times", times).put("wave.0", voltage);
        for (int index = 1; index < blocks[0].state(0).length; index++) {
            double[] values = new double[times.length];
            for (int block = 0; block < blocks.length; block++) {
                System.arraycopy(blocks[block].states(index), 0, values, BLOCK * block, blocks[block].size());
            }
            state.arrays().put("wave." + index, values);
        }
        Arrays.stream(blocks).forEach(CellBlock::forgetSlowValues);
    }

    void restore(SavedState state) {
        origin = state.get("wave.clock")[0];
        steps = (int) state.get("wave.clock")[1];
        Vectors.copy(state.get("wave.times"), times);
        Vectors.copy(state.get("wave.0"), voltage);
        for (int index = 1; index < blocks[0].state(0).length; index++) {
            double[] values = state.get("wave." + index);
            for (int block = 0; block < blocks.length; block++) {
                System.arraycopy(values, BLOCK * block, blocks[block].states(index), 0, blocks[block].size());
            }
        }
        Arrays.stream(blocks).forEach(CellBlock::forgetSlowValues);
    }

    /** Takes the whole number of steps that ends nearest to a time. */
    public void advanceTo(double end) {
        int tasks = (blocks.length + RUN - 1) / RUN;
        while (time() + membrane.step() / 2 < end) {
            for (int part = 1; part <= diffusion.parts; part++) {
                if (!diffusion.isLumped()) {
                    pool.run(tasks, gather);
                }
                pool.run(tasks, part < diffusion.parts ? spread : react);
                double[] old = voltage;
                voltage = next;
                next = old;
            }
            steps++;
        }
    }

    private void gather(int task, int worker) {
        for (int node = BLOCK * RUN * task; node < Math.min(times.length, BLOCK * RUN * (task + 1)); node++) {
            lumped[node] = diffusion.lumpedChange(voltage, node);
        }
    }

    private void spread(int task, int worker) {
        for (int node = BLOCK * RUN * task; node < Math.min(times.length, BLOCK * RUN * (task + 1)); node++) {
            next[node] = voltage[node] + diffusion.change(voltage, lumped, node);
            // Diffusion alone may carry a node through 0 mV, and the step's last part would then see no crossing.
            if (activates(node)) {
                times[node] = time();
            }
        }
    }

    private void react(int task, int worker) {
        for (int block = RUN * task; block < Math.min(blocks.length, RUN * (task + 1)); block++) {
            double[] local = blocks[block].voltage();
            System.arraycopy(voltage, BLOCK * block, local, 0, local.length);
            steppers[worker].advance(blocks[block], stimuli[block]);
            finish(block, local);
        }
    }

    /** Whether a node is rising through 0 mV for the first time. One still on the last beat's plateau is not. */
    private boolean activates(int node) {
        return next[node] >= 0 && voltage[node] < 0 && times[node] == Double.POSITIVE_INFINITY;
    }

    private void finish(int block, double[] local) {
        for (int i = 0; i < local.length; i++) {
            int node = BLOCK * block + i;
            double value = local[i] + diffusion.change(voltage, lumped, node);
            next[node] = value;
            if (activates(node)) {
                times[node] = time() + membrane.step() * (voltage[node] / (voltage[node] - value));
            }
            if (!(Math.abs(value) < WILDEST)) {
                wildNode = node;
            }
        }
    }
}
