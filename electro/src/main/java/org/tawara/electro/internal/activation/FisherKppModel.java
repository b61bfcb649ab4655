package org.tawara.electro.internal.activation;

import static org.tawara.numerics.parameters.Origin.CALIBRATED;
import static org.tawara.numerics.parameters.Origin.PUBLISHED;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tawara.electro.internal.conduction.ActivationProtocol;
import org.tawara.electro.internal.conduction.FastLayer;
import org.tawara.electro.internal.conduction.Place;
import org.tawara.electro.internal.conduction.Pulse;
import org.tawara.electro.internal.conduction.Sites;
import org.tawara.electro.internal.conduction.Stimulus;
import org.tawara.meshes.internal.HeartGeometry;
import org.tawara.meshes.internal.QuadraturePoints;
import org.tawara.meshes.internal.fibres.Fibres;
import org.tawara.numerics.ComputationException;
import org.tawara.numerics.InputException;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.Notices;
import org.tawara.numerics.internal.Progress;
import org.tawara.numerics.internal.Text;
import org.tawara.numerics.internal.Vec3;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;
import org.tawara.numerics.internal.sparse.Precision;
import org.tawara.numerics.internal.sparse.SymmetricMatrix;
import org.tawara.numerics.parameters.Parameter;
import org.tawara.numerics.parameters.Values;

/**
 * The published study's Fisher-KPP surrogate for the monodomain equation:
 *
 * <pre>
 *   ∂v/∂t = div(D·∇v) + α·v(1 − v) + J_stim        D = Df·f⊗f + Ds·s⊗s + Dn·n⊗n
 * </pre>
 *
 * This is Fisher's equation, whose front has no fixed speed: it gathers pace toward 2√(αD). Its map starts at 0, and it
 * knows neither scar nor tree.
 */
@ModuleContract
public final class FisherKppModel implements ActivationModel {
    private static final Parameter STEP =
            Parameter.of("activation.step", 0.5, "ms", 0.01, 5, PUBLISHED, "time step of the Fisher-KPP model");
    private static final Parameter RATE =
            Parameter.of("activation.rate", 0.1, "/ms", 0.01, 10, PUBLISHED, "reaction rate of the Fisher-KPP model");
    private static final Parameter FIBRE = Parameter.of(
            "activation.diffusion.fibre",
            2.5,
            "mm^2/ms",
            0.001,
            100,
            PUBLISHED,
            "Fisher-KPP diffusivity along the fibres");
    private static final Parameter SHEET = Parameter.of(
            "activation.diffusion.sheet",
            0.53,
            "mm^2/ms",
            0.001,
            100,
            PUBLISHED,
            "Fisher-KPP diffusivity across the fibres, within the wall");
    private static final Parameter NORMAL = Parameter.of(
            "activation.diffusion.normal",
            0.18,
            "mm^2/ms",
            0.001,
            100,
            PUBLISHED,
            "Fisher-KPP diffusivity through the wall");
    private static final Parameter FAST = Parameter.of(
            "activation.fast_layer.diffusion",
            28,
            "mm^2/ms",
            0.001,
            1000,
            PUBLISHED,
            "Fisher-KPP diffusivity within a fast layer");
    public static final Parameter THICKNESS =
            Parameter.of("activation.fast_layer.thickness", 1, "mm", 0, 10, CALIBRATED, "thickness of a fast layer");

    public static final List<Parameter> PARAMETERS = List.of(STEP, RATE, FIBRE, SHEET, NORMAL, FAST, THICKNESS);

    /** The iteration on the reaction gains this factor a round, at worst. */
    private static final double LARGEST_RATE_TIMES_STEP = 0.5;

    private static final double LONGEST_ACTIVATION = 2000;

    private final HeartGeometry heart;
    private final QuadraturePoints points;
    private final Fibres fibres;
    private final Settings settings;
    private final DiffusionMatrices matrices;
    private final SymmetricMatrix mass;

    /**
     * The Fisher-KPP model's parameters.
     *
     * @param fast the diffusion within a fast layer
     */
    public record Settings(double step, double rate, double[] diffusion, double fast, double thickness, Pulse pulse)
            implements ActivationModel.Settings {
        public static Settings of(Values values) {
            if (values.get(RATE) * values.get(STEP) > LARGEST_RATE_TIMES_STEP) {
                throw new InputException(STEP.key() + " is too long for " + RATE.key()
                        + "; their product must not exceed " + LARGEST_RATE_TIMES_STEP);
            }
            if (values.get(FAST) < (values.get(FIBRE) + values.get(SHEET)) / 2) {
                throw new InputException(FAST.key() + " is below the mean of " + FIBRE.key() + " and " + SHEET.key());
            }
            return new Settings(
                    values.get(STEP),
                    values.get(RATE),
                    new double[] {values.get(FIBRE), values.get(SHEET), values.get(NORMAL)},
                    values.get(FAST),
                    values.get(THICKNESS),
                    Sites.fisherPulse(values));
        }

        @Override
        public ActivationModel on(Anatomy anatomy, Notices notices) {
            return new FisherKppModel(anatomy, this);
        }

        @Override
        public Pulse sitePulse(Parameter current, Values values) {
            return Sites.fisherPulse(values.get(current), values);
        }

        /** What a fast layer adds to the muscle that it replaces: δ·(D_fast − (Df + Ds)/2). */
        double layerExcess(double layerSpeed, double muscleSpeed) {
            return thickness
                    * Math.max(
                            0,
                            fast * layerSpeed * layerSpeed
                                    - (diffusion[0] + diffusion[1]) / 2 * muscleSpeed * muscleSpeed);
        }
    }

    private FisherKppModel(Anatomy anatomy, Settings settings) {
        Precision.prepareFastest();
        heart = anatomy.ventricle();
        points = anatomy.points();
        fibres = anatomy.fibres();
        this.settings = settings;
        matrices = new DiffusionMatrices(heart.mesh(), anatomy.pattern().get());
        mass = matrices.mass();
    }

    @Override
    public ActivationMap activate(
            ActivationProtocol protocol, Optional<ScarMap> scar, WorkerPool pool, Progress progress, Notices notices) {
        double slowing = protocol.muscleSpeed() * protocol.muscleSpeed();
        SymmetricMatrix stiffness = matrices.stiffness(
                points,
                fibres.frames(),
                Arrays.stream(settings.diffusion()).map(d -> slowing * d).toArray());
        for (FastLayer layer : protocol.layers()) {
            matrices.addSurfaceStiffness(
                    layer.side().of(heart),
                    layer.extent().on(heart),
                    settings.layerExcess(layer.speed(), protocol.muscleSpeed()),
                    stiffness);
        }
        List<Stimulus> stimuli = protocol.stimuli();
        List<double[]> patches = stimuli.stream().map(this::patch).toList();
        double origin = protocol.firstStimulus();
        double lastStimulus = stimuli.stream().mapToDouble(Stimulus::end).max().orElse(0) - origin;
        FisherFront front = new FisherFront(mass, stiffness, settings.rate(), settings.step(), pool);
        double[] times = front.times;
        double[] load = new double[times.length];
        while (front.reached < times.length) {
            if (front.time() > LONGEST_ACTIVATION
                    || (front.reached == 0 && front.time() > lastStimulus && front.peak() <= 0)) {
                throw unreached(front);
            }
            Arrays.fill(load, 0);
            for (int i = 0; i < stimuli.size(); i++) {
                Vectors.combine(
                        load,
                        stimuli.get(i).pulse().current()
                                * stimuli.get(i)
                                        .shareOf(origin + front.time(), origin + front.time() + settings.step()),
                        patches.get(i),
                        load);
            }
            front.advance(load);
            progress.advance((double) front.reached / times.length, Text.format("%.0f ms", front.time()));
        }
        for (Stimulus stimulus : protocol.paced()) {
            stimulus.checkCapture(heart, origin + times[stimulus.place().nearestNode(heart)], notices);
        }
        double first = Vectors.min(times);
        return new ActivationMap(Arrays.stream(times).map(time -> time - first).toArray());
    }

    /** A stimulus that is not on a surface fills its ball, with its flux spread over the radius. */
    private double[] patch(Stimulus stimulus) {
        List<Vec3> centres = stimulus.centres(heart);
        double radius = stimulus.pulse().radius();
        return stimulus.place() instanceof Place.OnSurface place
                ? matrices.patchLoad(place.side().of(heart), centres.get(0), radius)
                : matrices.ballLoad(centres, radius, 1 / radius);
    }

    private ComputationException unreached(FisherFront front) {
        int node = Vectors.firstNonFinite(front.times);
        return new ComputationException(Text.format(
                "after %.0f ms the wave has not reached %d of %d nodes, one of them at %s; try a stronger"
                        + " stimulus or more diffusion",
                front.time(),
                front.times.length - front.reached,
                front.times.length,
                heart.axes().describe(heart.mesh().point(node))));
    }
}
