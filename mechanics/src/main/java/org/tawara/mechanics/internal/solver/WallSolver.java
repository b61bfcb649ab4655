package org.tawara.mechanics.internal.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tawara.circulation.internal.Sample;
import org.tawara.mechanics.internal.contraction.CoupledFields;
import org.tawara.mechanics.internal.element.Incompressibility;
import org.tawara.mechanics.internal.element.PointStates;
import org.tawara.mechanics.internal.wall.ActiveState;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.mechanics.internal.wall.EndDiastolicState;
import org.tawara.mechanics.internal.wall.PrestressState;
import org.tawara.mechanics.internal.wall.Rates;
import org.tawara.meshes.internal.QuadraturePoints;
import org.tawara.numerics.internal.Mat3;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.SavedState;
import org.tawara.numerics.internal.Text;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.solve.CavityConstraints;
import org.tawara.numerics.internal.solve.Newton;
import org.tawara.numerics.internal.solve.SolverWork;

/**
 * Follows a wall from one equilibrium to the next. An attempt changes nothing until it is accepted, so a step can be
 * tried again shorter. For one thread's use; the worker pool does the heavy work.
 */
@ModuleContract
public final class WallSolver {
    /** A step is halved this many times before the solve is given up. */
    public static final int MOST_CUTBACKS = 8;

    private static final int PREDICTOR_ORDER = 2;

    /** An incompressible wall's multiplier is updated at most this often in one attempt. */
    private static final int MOST_UPDATES = 60;

    private final Body body;
    private final Assembly assembly;
    private final PointStates states;
    private final Newton newton;
    private final History history;
    private final Optional<Incompressibility> incompressibility;
    private final Map<String, Rates> rates = new TreeMap<>();
    private final double[] displacement;
    private final double[] acceptedMultiplier;
    private final Function<CoupledFields, Monolithic> joining;
    private Optional<Monolithic> monolithic = Optional.empty();
    private PrestressState prestressState;
    private Newton.Outcome outcome;
    private double attemptedAt;
    private int cutbacks;
    private boolean moving;

    public WallSolver(Body body, EndDiastolicState start, SolverSettings settings, WorkerPool pool) {
        this.body = body;
        assembly = new Assembly(body, pool);
        states = assembly.states;
        newton = new Newton(assembly, body.pattern, settings.newton(), pool, settings.blas());
        history = new History(body.unknowns(), body.points.count());
        incompressibility =
                body.options.incompressible() ? Optional.of(new Incompressibility(body, states)) : Optional.empty();
        displacement = start.displacement().clone();
        acceptedMultiplier = start.multiplier().clone();
        prestressState = start.prestressState();
        joining = fields ->
                new Monolithic(body, assembly, fields, () -> states.compose(body, prestressState), settings, pool);
        setPrestress(prestressState);
        shareOtherLoads(1);
        outcome = new Newton.Outcome(Newton.Status.CONVERGED, start.pressures(), List.of());
        prepare();
        assembly.evaluate(displacement);
        accept();
    }

    /** Sets the prestress state for the attempts to come. */
    public void setPrestress(PrestressState next) {
        prestressState = next;
        states.setPrestress(body, next);
        assembly.linear.ifPresent(terms -> terms.setSlack(next.taken()));
    }

    /** Before the beat: sets a share of the end-diastolic septal pressure and residual tension. */
    public void shareOtherLoads(double share) {
        assembly.septum.ifPresent(load -> load.pressure = share * load.curve.at(0));
        body.options.loads().applyTension(share, body.scar, states.activeState);
    }

    /** The contraction for the attempts to come. The caller writes into it. */
    public ActiveState activeState() {
        return states.activeState;
    }

    /** From now on each attempt solves for these fields too. Returns the system that holds them and the wall. */
    public Monolithic solveWith(CoupledFields fields) {
        monolithic = Optional.of(joining.apply(fields));
        return monolithic.get();
    }

    /** From the accepted state on, which is one of rest, the path's parameter is time, and inertia and damping act. */
    public void startMoving() {
        moving = true;
        assembly.linear.ifPresent(terms -> {
            terms.rates.start(displacement);
            rates.put("motion", terms.rates);
        });
        states.strainRates.start(states.strain);
        rates.put("strain", states.strainRates);
    }

    /** Solves at a later point of the path, from a prediction. */
    public boolean attempt(double at, CavityConstraints constraints) {
        attemptedAt = at;
        if (moving) {
            assembly.septum.ifPresent(load -> load.pressure = load.curve.at(at));
        }
        rates.values().forEach(each -> each.plan(at - history.at()));
        double[] guesses = history.predict(at, PREDICTOR_ORDER, displacement, states.carried);
        boolean converged = solve(guesses, constraints);
        if (outcome.status() == Newton.Status.INADMISSIBLE_START && history.predicts()) {
            converged = solve(history.predict(at, 0, displacement, states.carried), constraints);
        }
        cutbacks += converged ? 0 : 1;
        return converged;
    }

    /** Solves at the present point of the path, from a share of the accepted displacement. */
    public boolean attemptFrom(double share, CavityConstraints constraints) {
        attemptedAt = history.at();
        double[] guesses = history.predict(attemptedAt, 0, displacement, states.carried);
        Vectors.scale(share, displacement);
        return solve(guesses, constraints);
    }

    public void accept() {
        history.add(attemptedAt, displacement, states.meanStress, outcome.pressures());
        Vectors.copy(states.multiplier, acceptedMultiplier);
        if (moving) {
            assembly.linear.ifPresent(terms -> terms.rates.accept(displacement));
            states.strainRates.accept(states.strain);
        }
    }

    /** Keeps all that the attempts to come depend on, apart from the prestress state and the active state. */
    public void save(SavedState state) {
        history.save(state);
        newton.save(state);
        monolithic.ifPresent(system -> system.save(state));
        rates.forEach((name, each) -> each.save(name, state));
        state.put("cutbacks", cutbacks)
                .putOptional("multiplier", incompressibility.map(constraint -> acceptedMultiplier.clone()));
    }

    /** Whether saving now would drop a factor that is still worth keeping. */
    boolean keepsFactor() {
        return newton.keepsFactor();
    }

    public void restore(SavedState state) {
        history.restore(state);
        newton.restore(state);
        monolithic.ifPresent(system -> system.restore(state));
        rates.forEach((name, each) -> each.restore(name, state));
        cutbacks = (int) state.get("cutbacks")[0];
        state.find("multiplier").ifPresent(saved -> Vectors.copy(saved, acceptedMultiplier));
    }

    /** Marks a corner of the path at the accepted state, across which nothing is predicted. */
    public void restartPath(double at) {
        history.restart(at);
    }

    /**
     * Moves to a point of the path, halving the step as often as it must.
     *
     * @param loading sets the active state for a point of the path, and gives the constraints on the cavities
     * @return false if even the shortest step fails
     */
    public boolean advance(double to, DoubleFunction<CavityConstraints> loading) {
        double whole = to - history.at();
        int halvings = 0;
        while (history.at() < to) {
            double next = history.at() + Math.scalb(whole, -halvings);
            next = next > to - 1e-9 * whole ? to : next;
            if (attempt(next, loading.apply(next))) {
                accept();
                halvings = Math.max(0, halvings - 1);
            } else if (++halvings > MOST_CUTBACKS) {
                return false;
            }
        }
        return true;
    }

    /** The live array of the displacement, as of the last attempt. */
    public double[] displacement() {
        return displacement;
    }

    public int cavities() {
        return assembly.cavities();
    }

    public boolean isDynamic() {
        return body.options.isDynamic();
    }

    /** The left ventricle's pressure. */
    public double pressure() {
        return outcome.pressures()[0];
    }

    /** The left ventricle's volume. */
    public double volume() {
        return assembly.volume(0);
    }

    /** Each chamber's pressure and volume, as of the last attempt. */
    public Sample[] samples(double time) {
        return IntStream.range(0, cavities())
                .mapToObj(chamber -> new Sample(time, outcome.pressures()[chamber], assembly.volume(chamber)))
                .toArray(Sample[]::new);
    }

    /** The live array of the Lagrange multiplier, if the wall is incompressible. */
    Optional<double[]> multiplier() {
        return incompressibility.map(constraint -> states.multiplier);
    }

    /** The nominal stress of the law alone, nine numbers a point. */
    public double[] elasticStress() {
        return assembly.elasticStress();
    }

    public EndDiastolicState snapshot() {
        return new EndDiastolicState(
                prestressState,
                displacement.clone(),
                states.multiplier.clone(),
                outcome.pressures(),
                IntStream.range(0, cavities()).mapToDouble(assembly::volume).toArray());
    }

    public SolverWork work() {
        return monolithic.map(Monolithic::work).orElseGet(newton::work);
    }

    public int cutbacks() {
        return cutbacks;
    }

    /** Why the last attempt failed, and where the wall was worst off. */
    public String trouble() {
        String cause = switch (outcome.status()) {
            case INADMISSIBLE_START -> "an element turned inside out or its energy overflowed";
            case NO_DESCENT -> "no step lowered the energy";
            case CONVERGED -> "the wall could not be held at its volume";
            default -> "Newton's method ran out of iterations";
        };
        return cause + "; " + worstElement();
    }

    /** The element with the most energy for its size, as of the last attempt. */
    public String worstElement() {
        int worst = IntStream.range(0, body.points.count())
                .boxed()
                .max(Comparator.comparingDouble(p -> states.energy[p] / body.points.weights[p]))
                .orElseThrow();
        return Text.format(
                "the worst element is %d, at %s, with %.3g times its volume",
                worst / QuadraturePoints.PER_ELEMENT,
                body.ventricle.axes().describe(body.points.position(worst)),
                Mat3.determinant(Arrays.copyOfRange(states.deformation, 9 * worst, 9 * worst + 9)));
    }

    private boolean solve(double[] guesses, CavityConstraints constraints) {
        prepare();
        outcome = iterate(guesses, constraints);
        for (int updates = 0;
                outcome.converged()
                        && incompressibility.isPresent()
                        && incompressibility.get().update();
                updates++) {
            if (updates == MOST_UPDATES) {
                return false;
            }
            assembly.dropCarried();
            outcome = iterate(outcome.pressures(), constraints);
        }
        return outcome.converged();
    }

    private Newton.Outcome iterate(double[] guesses, CavityConstraints constraints) {
        return monolithic.isPresent()
                ? monolithic.get().solve(displacement, guesses, constraints)
                : newton.solve(displacement, guesses, constraints);
    }

    private void prepare() {
        states.compose(body, prestressState);
        Vectors.copy(acceptedMultiplier, states.multiplier);
        assembly.linear.ifPresent(terms -> terms.plan(displacement));
    }
}
