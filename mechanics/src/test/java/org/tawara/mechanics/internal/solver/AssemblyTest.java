package org.tawara.mechanics.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tawara.mechanics.internal.wall.Body;
import org.tawara.mechanics.internal.wall.EndDiastolicState;
import org.tawara.mechanics.internal.wall.Scar;
import org.tawara.numerics.internal.Mat3;
import org.tawara.numerics.internal.Vec3;
import org.tawara.numerics.internal.Vectors;
import org.tawara.umat.internal.MultiplicativeSplit;

class AssemblyTest {
    private static final double STEP = 1e-6;

    @Property(tries = 6, seed = "7")
    void forceAndTangentMatchDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        int points = SmallWall.BODY.points.count();
        Body body = SmallWall.BODY.with(new Scar(random.doubles(points, 1, 3).toArray(), new double[points]));
        Assembly assembly = strained(body, random);
        double pressure = random.nextDouble(5, 20);
        double[] u = admissible(body, random, 0.05);
        double[] direction = admissible(body, random, 1);

        assertThat(assembly.evaluate(u)).isTrue();
        double energyRate = Vectors.dot(assembly.force(), direction);
        double volumeRate = Vectors.dot(assembly.volumeGradient(0), direction);
        assembly.dropCarried();
        assembly.linearise(pressure);
        double[] product = new double[u.length];
        assembly.multiply(direction, product);

        double[] differenced = new double[u.length];
        double energy = 0;
        double volume = 0;
        for (int sign : new int[] {1, -1}) {
            double[] moved = new double[u.length];
            Vectors.combine(u, sign * STEP, direction, moved);
            assembly.evaluate(moved);
            double weight = sign / (2 * STEP);
            energy += weight * assembly.energy();
            volume += weight * assembly.volume(0);
            Vectors.combine(differenced, weight, assembly.force(), differenced);
            Vectors.combine(differenced, -weight * pressure, assembly.volumeGradient(0), differenced);
        }
        assertThat(energy).isCloseTo(energyRate, within(1e-6 * Vectors.norm(assembly.force())));
        assertThat(volume).isCloseTo(volumeRate, within(1e-6 * Vectors.norm(assembly.volumeGradient(0))));
        // The cavity's term is about a thousandth of the whole, so this sees it.
        assertThat(product).containsExactly(differenced, within(2e-8 * Vectors.norm(product)));
    }

    @Test
    void theAssembledMatrixIsTheAppliedTangentWhereTheRimIsStill() {
        Random random = new Random(2);
        Body body = SmallWall.BODY;
        Assembly assembly = strained(body, random);
        assembly.evaluate(admissible(body, random, 0.05));
        assembly.dropCarried();
        assembly.linearise(15);
        double[] x = admissible(body, random, 1);
        double[] y = admissible(body, random, 1);
        for (int node : body.ventricle.endocardium().rimNodes()) {
            Vec3.ZERO.store(x, node);
            Vec3.ZERO.store(y, node);
        }
        double[] applied = new double[x.length];
        double[] multiplied = new double[x.length];
        assembly.multiply(x, applied);
        assembly.assembleTangent().multiply(x, multiplied);
        assertThat(Vectors.dot(y, multiplied))
                .isCloseTo(Vectors.dot(y, applied), within(1e-11 * Vectors.norm(applied)));
    }

    @Test
    void theDriftIsTheChangeInTheDivergenceAndItsForcesAreItsTranspose() {
        Random random = new Random(5);
        Body body = SmallWall.BODY;
        Assembly assembly = strained(body, random);
        double[] before = admissible(body, random, 0.05);
        double[] now = admissible(body, random, 0.05);
        double[] step = admissible(body, random, 1);
        assembly.evaluate(before);
        assembly.linearise(15);
        assembly.drift().mark();
        assembly.evaluate(now);
        assembly.linearise(15);

        double[] change = new double[body.points.count()];
        assembly.drift().addChange(step, change);
        double[] misfit = random.doubles(change.length, -1, 1).toArray();
        double[] expected = new double[change.length];
        double work = 0;
        for (int p = 0; p < change.length; p++) {
            double drift = divergence(body, now, step, p) - divergence(body, before, step, p);
            expected[p] = assembly.states.bulkModulus[p] * drift;
            work += assembly.states.volume[p] * misfit[p] * drift;
        }
        assertThat(change).containsExactly(expected, within(1e-6 * Vectors.norm(expected)));
        double[] forces = new double[step.length];
        assembly.drift().removeForces(misfit, forces);
        assertThat(Vectors.dot(forces, step)).isCloseTo(-work, within(1e-5 * Math.abs(work)));
    }

    /** The rate of ln J along a step, by differences. */
    private static double divergence(Body body, double[] u, double[] step, int point) {
        double[] moved = new double[u.length];
        double[] deformation = new double[9];
        double rate = 0;
        for (int sign : new int[] {1, -1}) {
            Vectors.combine(u, sign * STEP, step, moved);
            body.points.deformation(moved, point, deformation);
            rate += sign * Math.log(Mat3.determinant(deformation)) / (2 * STEP);
        }
        return rate;
    }

    @Test
    void theDeformationIsThatOfTheShapeFunctions() {
        Body body = SmallWall.BODY;
        Assembly assembly = strained(body, new Random(3));
        double[] u = admissible(body, new Random(4), 0.05);
        assembly.evaluate(u);
        double[] expected = new double[9];
        for (int p = 0; p < body.points.count(); p++) {
            body.points.deformation(u, p, expected);
            assertThat(Arrays.copyOfRange(assembly.states.deformation, 9 * p, 9 * p + 9))
                    .containsExactly(expected, within(1e-12));
        }
    }

    /** With a random prestrain and active strain at every point. */
    private static Assembly strained(Body body, Random random) {
        Assembly assembly = new Assembly(body, SmallWall.ALONE);
        double[] prestrain = EndDiastolicState.unloaded(body).prestrain();
        Arrays.setAll(prestrain, i -> prestrain[i] + random.nextDouble(-0.02, 0.02));
        Vectors.copy(MultiplicativeSplit.pullBack(body.fibres.frames(), prestrain), assembly.states.fibreBases);
        for (int p = 0; p < body.points.count(); p++) {
            MultiplicativeSplit.compose(
                    random.nextDouble(0.93, 1), body.fibres.frames(), prestrain, p, assembly.states.inelastic);
        }
        return assembly;
    }

    private static double[] admissible(Body body, Random random, double size) {
        double[] u = random.doubles(body.unknowns(), -size, size).toArray();
        body.supports.project(u);
        return u;
    }
}
