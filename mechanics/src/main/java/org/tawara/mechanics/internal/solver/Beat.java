package org.tawara.mechanics.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.tawara.circulation.internal.Circulation;
import org.tawara.circulation.internal.Phase;
import org.tawara.circulation.internal.Sample;
import org.tawara.circulation.internal.Trace;
import org.tawara.circulation.internal.Vessels;
import org.tawara.mechanics.internal.contraction.Contraction;
import org.tawara.mechanics.internal.wall.Snapshot;
import org.tawara.numerics.ComputationException;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.Progress;
import org.tawara.numerics.internal.SavedState;
import org.tawara.numerics.internal.Text;

/**
 * Steps a contracting wall against a circulation, through one beat or several; the last is the one that is observed. It
 * goes in checkpoint intervals of a few steps. Given those of an earlier run, it goes on exactly as that run would
 * have.
 */
@ModuleContract
public final class Beat {
    /** Once all muscle has relaxed, steps may be this many times longer. */
    private static final int PASSIVE_STEP = 10;

    /** A checkpoint interval takes at least so many steps, and with short steps about so many ms. */
    private static final int STEPS_PER_INTERVAL = 12;

    private static final double INTERVAL_LENGTH = 60;

    /** A beat whose steps keep failing would crawl on for hours, and could not be trusted. */
    private static final int MOST_FAILURES_PER_BEAT = 50;

    private final WallSolver solver;
    private final Contraction contraction;
    private final Circulation circulation;
    private final Consumer<Snapshot> observer;
    private final double timeStep;
    private final int stepsPerSnapshot;

    private final Contraction.Span busy;

    /** The accepted samples of the current beat, by chamber. */
    private final List<List<Sample>> samples = new ArrayList<>();

    private final List<List<Phase>> phases = new ArrayList<>();
    private final List<List<Vessels>> vessels = new ArrayList<>();

    /** The most that are run; it falls once the circulation is periodic. */
    private int beats;

    private int beat = 1;
    private int halvings;

    /** The solver must hold the state that the circulation starts from. The end of a phase always gives a snapshot. */
    public Beat(
            WallSolver solver,
            Contraction contraction,
            Circulation circulation,
            int beats,
            double timeStep,
            int stepsPerSnapshot,
            Consumer<Snapshot> observer) {
        this.stepsPerSnapshot = stepsPerSnapshot;
        this.solver = solver;
        this.contraction = contraction;
        this.circulation = circulation;
        this.beats = beats;
        this.timeStep = timeStep;
        this.observer = observer;
        busy = contraction
                .span()
                .filter(span -> circulation.waitsForMuscle() && !solver.isDynamic())
                .orElse(new Contraction.Span(0, circulation.end()));
        for (int chamber = 0; chamber < solver.cavities(); chamber++) {
            samples.add(new ArrayList<>());
            phases.add(new ArrayList<>());
            vessels.add(new ArrayList<>());
        }
        contraction.fields().ifPresent(solver::solveWith);
        solver.startMoving();
        record();
        show(keep(new SavedState(), 0), 0);
    }

    /** The steps of the beat in hand, which outlive a failure. Chamber 0 is the left ventricle, and 1 the right. */
    public Trace trace(int chamber) {
        return new Trace(
                samples.get(chamber),
                phases.get(chamber),
                circulation.vessels(chamber).map(any -> List.copyOf(vessels.get(chamber))),
                circulation.valveTimes(chamber));
    }

    public boolean finished() {
        return circulation.now(0).time() >= circulation.end();
    }

    /** How far the beat has come, in words. */
    public String place() {
        return Text.format("%.0f ms", circulation.now(0).time()) + (beats > 1 ? " of beat " + beat : "");
    }

    /**
     * Solves the next few steps, and returns what {@link #replay} needs to repeat them.
     *
     * @param mostTimes saving drops the factor, so while that is good the interval goes on, to so many times its length
     */
    public SavedState runInterval(Progress progress, int mostTimes) {
        double least = Math.max(STEPS_PER_INTERVAL, INTERVAL_LENGTH / timeStep);
        SavedState interval = new SavedState();
        DoubleStream.Builder attempts = DoubleStream.builder();
        for (int steps = 0; steps < (solver.keepsFactor() ? mostTimes * least : least) && !finished(); ) {
            double now = circulation.now(0).time();
            Phase phase = circulation.phase();
            boolean waiting = now < busy.from() - 1e-6 * timeStep;
            double longest = waiting ? busy.from() - now : now < busy.to() ? timeStep : PASSIVE_STEP * timeStep;
            double time = circulation.plan(now + Math.scalb(longest, -halvings));
            contraction.plan(now, time, phase, solver.activeState());
            if (!solver.attempt(time, circulation.constraints(time))) {
                halvings = Math.max(halvings + 1, Math.getExponent(longest / (time - now)) + 1);
                if (halvings > WallSolver.MOST_CUTBACKS || solver.cutbacks() > MOST_FAILURES_PER_BEAT * beat) {
                    throw failure(time - now);
                }
                continue;
            }
            Sample[] outcomes = solver.samples(time);
            Arrays.stream(outcomes)
                    .forEach(sample -> attempts.add(time).add(sample.pressure()).add(sample.volume()));
            if (take(outcomes)) {
                solver.accept();
                contraction.accept(solver.activeState(), solver.displacement());
                show(keep(interval, steps), steps++);
                halvings = Math.max(0, halvings - 1);
                report(progress);
            }
            if (waiting || circulation.phase() != phase || circulation.now(0).time() == 0) {
                solver.restartPath(circulation.now(0).time());
            }
        }
        solver.save(interval);
        contraction.save(interval);
        return interval.put("offers", attempts.build().toArray()).put("halvings", halvings);
    }

    /**
     * Repeats a checkpoint interval without solving. The circulation needs no saved state: it gets the same outcomes.
     */
    public void replay(SavedState interval, Progress progress) {
        double[] attempts = interval.get("offers");
        for (int at = 0, steps = 0; at < attempts.length; ) {
            Sample[] outcomes = new Sample[samples.size()];
            for (int chamber = 0; chamber < outcomes.length; chamber++, at += 3) {
                outcomes[chamber] = new Sample(attempts[at], attempts[at + 1], attempts[at + 2]);
            }
            if (take(outcomes)) {
                show(interval, steps++);
            }
        }
        halvings = (int) interval.get("halvings")[0];
        solver.restore(interval);
        contraction.restore(interval);
        report(progress);
    }

    /** Tries to advance the circulation by a solved step. The end of one beat is the start of the next, at time 0. */
    private boolean take(Sample[] outcomes) {
        if (!circulation.tryAdvance(outcomes)) {
            return false;
        }
        if (finished() && beat < beats) {
            beat++;
            beats = circulation.isPeriodic() ? beat : beats;
            circulation.nextBeat(beats - beat);
            samples.forEach(List::clear);
            phases.forEach(List::clear);
            vessels.forEach(List::clear);
        }
        record();
        return true;
    }

    private void record() {
        for (int chamber = 0; chamber < samples.size(); chamber++) {
            samples.get(chamber).add(circulation.now(chamber));
            phases.get(chamber).add(circulation.lastPhase(chamber));
            circulation.vessels(chamber).ifPresent(vessels.get(chamber)::add);
        }
    }

    private boolean endsPhase() {
        return circulation.phase() != circulation.lastPhase(0) || finished();
    }

    private boolean isShown(int step) {
        return beat == beats
                && (step % stepsPerSnapshot == 0
                        || endsPhase()
                        || circulation.now(0).time() == 0);
    }

    private SavedState keep(SavedState interval, int step) {
        if (isShown(step)) {
            interval.put("displacement." + step, rounded(solver.displacement()))
                    .putOptional(
                            "tension." + step,
                            solver.activeState().activeTension().map(Beat::rounded))
                    .putOptional("multiplier." + step, solver.multiplier().map(Beat::rounded));
            if (solver.activeState().isOrthotropic()) {
                interval.put("stretch." + step, rounded(solver.activeState().activeStretch));
            }
        }
        return interval;
    }

    private void show(SavedState interval, int step) {
        if (isShown(step)) {
            observer.accept(new Snapshot(
                    circulation.now(0),
                    circulation.lastPhase(0),
                    endsPhase(),
                    interval.get("displacement." + step),
                    interval.find("tension." + step),
                    interval.find("multiplier." + step),
                    interval.find("stretch." + step)));
        }
    }

    private static double[] rounded(double[] values) {
        double[] rounded = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            rounded[i] = (float) values[i];
        }
        return rounded;
    }

    private void report(Progress progress) {
        progress.advance(
                (beat - 1 + effortUntil(circulation.now(0).time()) / effortUntil(circulation.end())) / beats, place());
    }

    /** Roughly the number of steps up to a time. */
    private double effortUntil(double time) {
        return 1
                + (Math.max(0, Math.min(time, busy.to()) - busy.from()) + Math.max(0, time - busy.to()) / PASSIVE_STEP)
                        / timeStep;
    }

    private ComputationException failure(double step) {
        return new ComputationException(Text.format(
                "no equilibrium was found after %s, in %s, with a step of %.2g ms after %d shortened ones: %s."
                        + " Try %s, more solver.max_iterations, or a better mesh there",
                place(),
                circulation.phase().label().replace('_', ' '),
                step,
                solver.cutbacks(),
                solver.trouble(),
                advice()));
    }

    private String advice() {
        if (solver.activeState().isOrthotropic()) {
            return "a shorter solver.time_step, less shortening";
        }
        return solver.activeState().isTense()
                ? "less tension, a larger material.kappa"
                : "a larger contraction.min_stretch";
    }
}
