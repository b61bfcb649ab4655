package org.tawara.numerics.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.SavedState;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.sparse.Blas;
import org.tawara.numerics.internal.sparse.SparsePattern;

/**
 * Newton's method for the equilibrium of a {@link LoadedSystem}, with the pressures as unknowns.
 *
 * <p>Steps are shortened until the potential W − Σ p·V falls; what a load has beyond p·∂V/∂u counts as dead for that.
 * At first the system's carried multipliers are used, and the energy of their error is discounted, so that nearly every
 * step is a full one. If that has not converged halfway through the allowed iterations, the exact tangent and the true
 * potential take over.
 */
@ModuleContract
public final class Newton {
    /** The residual is measured against the load, or against this pressure in kPa where there is next to none. */
    private static final double LEAST_PRESSURE = 1e-3;

    private static final int MOST_HALVINGS = 14;

    private final LoadedSystem system;
    private final Settings settings;
    private final StepSolver linear;
    private final double[] residual;
    private final double[] origin;
    private final double[] pressures;
    private final double[] gaps;
    private int iterations;

    /**
     * When to stop.
     *
     * @param tolerance converged when the residual is below this share of the load p·‖∂V/∂u‖
     * @param forcing each linear solve brings its residual down by this factor
     */
    public record Settings(double tolerance, int maxIterations, double forcing) {}

    /** How a solve ended. Failure is an ordinary outcome, which the caller answers with a shorter step. */
    public enum Status {
        CONVERGED,
        INADMISSIBLE_START,
        NO_DESCENT,
        TOO_MANY_ITERATIONS
    }

    /** The end of a solve, with the residual as a share of the load at each iterate. */
    public record Outcome(Status status, double[] pressures, List<Double> residuals) {
        public boolean converged() {
            return status == Status.CONVERGED;
        }
    }

    public Newton(LoadedSystem system, SparsePattern pattern, Settings settings, WorkerPool pool, Blas blas) {
        this.system = system;
        this.settings = settings;
        linear = system.hasPotential() && system.cavities() == 1
                ? new BorderedCg(system, pattern, pool, blas)
                : new BorderedGmres(system, pattern, pool, blas);
        pressures = new double[system.cavities()];
        gaps = new double[system.cavities()];
        residual = new double[system.force().length];
        origin = new double[residual.length];
    }

    public SolverWork work() {
        return new SolverWork(iterations, linear.iterations, linear.preconditioner.factors);
    }

    /** Whether the next solve would use the factor in hand, which {@link #save} drops. */
    public boolean keepsFactor() {
        return !linear.renewal.isDueAtNextLoadStep();
    }

    /** The factor is too large to save, so it is dropped: this solver then goes on exactly as a restored one does. */
    public void save(SavedState state) {
        linear.renewal.demand();
        linear.preconditioner.save(state);
        state.put("iterations", iterations, linear.iterations);
    }

    public void restore(SavedState state) {
        linear.renewal.demand();
        linear.preconditioner.restore(state);
        iterations = (int) state.get("iterations")[0];
        linear.iterations = (int) state.get("iterations")[1];
    }

    /** Moves {@code u} from a guess to the solution. The system is left evaluated at the last u tried. */
    public Outcome solve(double[] u, double[] guesses, CavityConstraints cavityConstraints) {
        Constraint[] constraints = cavityConstraints.near(guesses);
        Arrays.setAll(
                pressures,
                c -> constraints[c].fixesPressure()
                        ? constraints[c].value() / constraints[c].pressureWeight()
                        : guesses[c]);
        linear.renewal.beginLoadStep();
        List<Double> history = new ArrayList<>();
        Status status = system.evaluate(u) ? iterate(u, cavityConstraints, history) : Status.INADMISSIBLE_START;
        if (status != Status.CONVERGED && history.size() > 1) {
            linear.renewal.demand();
        }

        return new Outcome(status, pressures.clone(), List.copyOf(history));
    }

    private Status iterate(double[] u, CavityConstraints cavityConstraints, List<Double> history) {
        boolean carried = true;
        for (int k = 0; ; k++) {
            Constraint[] constraints = cavityConstraints.near(pressures);
            Vectors.copy(system.force(), residual);
            double load = 0;
            boolean closed = true;
            for (int c = 0; c < pressures.length; c++) {
                Vectors.combine(residual, -pressures[c], system.load(c), residual);
                load += Math.max(Math.abs(pressures[c]), LEAST_PRESSURE) * Vectors.norm(system.load(c));
                gaps[c] = constraints[c].gap(system.volume(c), pressures[c]);
                closed &= Math.abs(gaps[c]) <= constraints[c].tolerance();
            }
            double error = Vectors.norm(residual) / load;
            history.add(error);
            if (error < settings.tolerance() && closed) {
                return Status.CONVERGED;
            }
            if (k == settings.maxIterations()) {
                return Status.TOO_MANY_ITERATIONS;
            }
            iterations++;
            carried &= 2 * k <= settings.maxIterations();
            if (!carried) {
                system.dropCarried();
            }
            system.linearise(pressures);
            if (!linear.solve(residual, constraints, gaps, load * linearTarget(error))) {
                return Status.NO_DESCENT;
            }
            if (!advance(u, carried)) {
                if (!carried) {
                    return Status.NO_DESCENT;
                }
                carried = false;
                Vectors.copy(origin, u);
                system.evaluate(u);
            }
        }
    }

    /** What a linear solve may leave of the residual, as a share of the load. */
    private double linearTarget(double error) {
        // Solving far past the tolerance would be wasted.
        double enough = Math.min(0.7, 3 * Math.sqrt(settings.forcing())) * settings.tolerance();
        // An exact step would leave about the error's square. If that is enough, this step can be the last.
        return error * error < enough ? enough : Math.max(settings.forcing() * Math.min(error, 1), enough);
    }

    /** Takes the longest of the halved steps that lowers the potential at the new pressure. */
    private boolean advance(double[] u, boolean carried) {
        double[] step = linear.step;
        double before = system.energy() - pressureWork();
        double roundOff = 1e-12 * (Math.abs(system.energy()) + Math.abs(pressureWork()));
        double slope = Vectors.dot(system.force(), step);
        double dead = 0;
        for (int c = 0; c < pressures.length; c++) {
            double pressure = pressures[c] + linear.pressureSteps[c];
            double power = pressure * Vectors.dot(system.load(c), step);
            slope -= power;
            dead += power - pressure * Vectors.dot(system.volumeGradient(c), step);
        }
        Vectors.copy(u, origin);
        system.setSearchDirection(step);
        double share = 1;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++, share /= 2) {
            Vectors.combine(origin, share, step, u);
            if (system.evaluate(u)) {
                double discount = system.updateTangentPressure(share);
                double after = system.energy()
                        - (carried ? discount : 0)
                        - pressureWork()
                        - share * dead; // A step that restores the constraint may have to climb; it must then keep to
                // its own forecast.
                double allowed = slope < 0 ? 1e-4 * slope : 2 * slope;
                if (after <= before + share * allowed + roundOff) {

                    Vectors.combine(pressures, share, linear.pressureSteps, pressures);
                    return true;
                }
            }
        }
        return false;
    }

    /** Σ p·V, at the pressures that the whole step leads to. */
    private double pressureWork() {
        double work = 0;
        for (int c = 0; c < pressures.length; c++) {
            work += (pressures[c] + linear.pressureSteps[c]) * system.volume(c);
        }
        return work;
    }
}
