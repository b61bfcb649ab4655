package org.tawara.simulation.internal.stages;

import org.tawara.meshes.internal.TetMesh;
import org.tawara.numerics.InputException;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.Text;
import org.tawara.simulation.internal.results.MeshedHeart;

/**
 * Estimates what a study needs, so that one too large is refused before it starts. Sizes are in bytes.
 *
 * @param available what Java may use
 */
@ModuleContract
public record Memory(double available) {
    /** The mesh, its graph, its gradients and its fibres. */
    private static final double SHARED_PER_ELEMENT = 3000;
    /** One solver's tangent, point states, vectors and measures, without the factor. */
    private static final double SOLVER_PER_ELEMENT = 9700;
    /** A factor is held in single precision, and may have a copy in 16 bits. */
    private static final double FACTOR_PER_ENTRY = Float.BYTES + Short.BYTES;
    /** Java itself, and the libraries. */
    private static final double RUNTIME = 2e8;
    /** Java holds about this much more than is in use, as measured on a beat of 9000 elements. */
    private static final double HEAP_SLACK = 1.7;

    static Memory ofThisProcess() {
        return new Memory((double) Runtime.getRuntime().maxMemory());
    }

    /** The size is that of the mesh's elements, in mm. */
    public void requireRoomToOrder(TetMesh mesh, double size) {
        double shared = SHARED_PER_ELEMENT * mesh.elements();
        if (shared > available) {
            throw refusal(shared + solver(mesh.elements(), likelyFactor(mesh.nodes())), mesh, size);
        }
    }

    /** How many solvers fit side by side. A mesh for which not even one does is refused. */
    public int solversThatFit(MeshedHeart heart) {
        TetMesh mesh = heart.geometry().mesh();
        double size = heart.size();
        double factorEntries = (double) heart.pattern().factorEntries(3);
        double shared = SHARED_PER_ELEMENT * mesh.elements();
        double each = solver(mesh.elements(), factorEntries);
        if (shared + each > available) {
            throw refusal(shared + each, mesh, size);
        }
        return (int) Math.min(1000, (available - shared) / each);
    }

    /** About what some scenarios take side by side, before any ordering. */
    public static double ofStudy(double nodes, double elements, int scenarios) {
        return RUNTIME
                + HEAP_SLACK * (SHARED_PER_ELEMENT * elements + scenarios * solver(elements, likelyFactor(nodes)));
    }

    private static double solver(double elements, double factorEntries) {
        return SOLVER_PER_ELEMENT * elements + FACTOR_PER_ENTRY * factorEntries;
    }

    /** Fitted to built meshes. */
    private static double likelyFactor(double nodes) {
        return 56 * Math.pow(nodes, 4.0 / 3);
    }

    private InputException refusal(double needed, TetMesh mesh, double size) {
        // Larger elements may leave the layers as they are, so only the square of the size is sure to be saved.
        double fitting = Math.ceil(11 * size * Math.sqrt(needed / available)) / 10;
        return new InputException(Text.format(
                "a mesh of %d elements of about %.2g mm needs at least %.2g GB, and Java may use %.2g GB;"
                        + " mesh.size = \"%s mm\" would fit",
                mesh.elements(), size, needed / 1e9, available / 1e9, Text.number(fitting)));
    }
}
