package org.tawara.numerics.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tawara.numerics.internal.Vectors;
import org.tawara.numerics.internal.WorkerPool;

class CholeskyTest {
    private static final WorkerPool ALONE = new WorkerPool(1);

    @Property(tries = 80, seed = "11")
    void agreesWithEjmlOnRandomMatrices(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 350) int nodes,
            @ForAll @IntRange(min = 0, max = 8) int density,
            @ForAll boolean vector,
            @ForAll Blas blas) {
        Random random = new Random(seed);
        int[] edges = random.ints(2L * (nodes * density / 3), 0, nodes).toArray();
        assertAgreesWithEjml(randomMatrix(Graph.ofCells(nodes, edges, 2), vector ? 3 : 1, random), blas, random);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPENBLAS", "JAVA"})
    void agreesWithEjmlWhereSeparatorsSpanSeveralPanels(Blas blas) {
        Random random = new Random(5);
        assertAgreesWithEjml(randomMatrix(grid(10), 3, random), blas, random);
    }

    @ParameterizedTest
    @EnumSource(Blas.class)
    void singlePrecisionIsRightToItsOwnRounding(Blas blas) {
        SymmetricMatrix matrix = randomMatrix(grid(9), 3, new Random(6));
        double[] b = new Random(7).doubles(matrix.size()).toArray();
        Cholesky factor = new Cholesky(matrix, ALONE, blas, Precision.SINGLE);
        assertThat(factor.factor(0)).isTrue();
        double[] x = new double[b.length];
        factor.solve(b, x);
        double[] exact = solve(matrix, ALONE, blas, b);
        assertThat(x).containsExactly(exact, within(1e-6)).isNotEqualTo(exact);
    }

    @Property(tries = 50, seed = "12")
    void fixedPointIsRightToItsOwnRoundingAndSymmetric(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 250) int nodes,
            @ForAll @IntRange(min = 0, max = 8) int density,
            @ForAll boolean vector,
            @ForAll Blas blas) {
        Random random = new Random(seed);
        int[] edges = random.ints(2L * (nodes * density / 3), 0, nodes).toArray();
        SymmetricMatrix matrix = randomMatrix(Graph.ofCells(nodes, edges, 2), vector ? 3 : 1, random);
        double[] a = random.doubles(matrix.size(), -1, 1).toArray();
        double[] b = random.doubles(matrix.size(), -1, 1).toArray();
        double[] exact = solve(matrix, ALONE, blas, b);
        double[] x = solve(matrix, ALONE, blas, Precision.fastest(), b);
        assertThat(x).containsExactly(exact, within(1e-5 * Vectors.norm(exact)));
        assertThat(Vectors.dot(a, x))
                .isCloseTo(
                        Vectors.dot(b, solve(matrix, ALONE, blas, Precision.fastest(), a)),
                        within(1e-6 * Vectors.norm(exact)));
    }

    @Test
    void fixedPointIsUsedWhereTheProcessorHasAvx2() throws IOException {
        Path processor = Path.of("/proc/cpuinfo");
        // Other systems do not say what the processor has.
        boolean promised = Files.exists(processor)
                && Files.readString(processor).contains(" avx2 ")
                && System.getenv("TAWARA_SIMD") == null;
        assertThat(Precision.fastest())
                .isIn(Precision.FIXED_POINT, promised ? Precision.FIXED_POINT : Precision.SINGLE);
    }

    /** Java interprets the kernels at first and compiles them later, which must not change a bit either. */
    @Test
    void fixedPointGivesTheSameBitsAgainAndOnAnyNumberOfThreads() {
        SymmetricMatrix matrix = randomMatrix(grid(10), 3, new Random(1));
        double[] b = new Random(2).doubles(matrix.size()).toArray();
        double[] first = solve(matrix, ALONE, Blas.preferred(), Precision.fastest(), b);
        assertThat(first).containsExactly(solve(matrix, ALONE, Blas.preferred(), b), within(1e-5));
        Simd.warmUp();
        try (WorkerPool three = new WorkerPool(3)) {
            assertThat(solve(matrix, three, Blas.preferred(), Precision.fastest(), b))
                    .isEqualTo(first);
        }
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        SymmetricMatrix matrix = randomMatrix(grid(12), 3, new Random(1));
        double[] b = new Random(2).doubles(matrix.size()).toArray();
        try (WorkerPool three = new WorkerPool(3)) {
            assertThat(solve(matrix, three, Blas.preferred(), b)).isEqualTo(solve(matrix, ALONE, Blas.preferred(), b));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPENBLAS", "JAVA"})
    void refusesAnIndefiniteMatrixUntilItIsShifted(Blas blas) {
        SymmetricMatrix matrix = randomMatrix(grid(7), 1, new Random(3));
        int diagonal = matrix.pattern.block(100, 100);
        try (WorkerPool two = new WorkerPool(2)) {
            Cholesky factor = new Cholesky(matrix, two, blas);
            matrix.values()[diagonal] *= -1;
            assertThat(factor.factor(0)).isFalse();
            assertThat(factor.factor(3)).isTrue();
            matrix.values()[diagonal] = Double.NaN;
            assertThat(factor.factor(3)).isFalse();
        }
    }

    @Test
    void dissectionNeedsFarLessWorkThanABand() {
        int side = 24;
        double band = Math.pow(side, 3) * Math.pow(side * side + side + 1, 2);
        assertThat(new SparsePattern(grid(side), ALONE).factorFlops(1)).isLessThan(0.45 * band);
    }

    private static void assertAgreesWithEjml(SymmetricMatrix matrix, Blas blas, Random random) {
        double[] b = random.doubles(matrix.size(), -1, 1).toArray();
        DMatrixSparseCSC oracle = toEjml(matrix);
        DMatrixRMaj expected = new DMatrixRMaj(b.length, 1);
        double[] product = new double[b.length];
        matrix.multiply(b, product);
        CommonOps_DSCC.mult(oracle, new DMatrixRMaj(b), expected);
        assertThat(product).containsExactly(expected.data, within(1e-10));

        var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        assertThat(solver.setA(oracle)).isTrue();
        solver.solve(new DMatrixRMaj(b), expected);
        try (WorkerPool two = new WorkerPool(2)) {
            assertThat(solve(matrix, two, blas, b)).containsExactly(expected.data, within(1e-10));
        }
    }

    private static double[] solve(SymmetricMatrix matrix, WorkerPool pool, Blas blas, double[] b) {
        return solve(matrix, pool, blas, Precision.DOUBLE, b);
    }

    private static double[] solve(SymmetricMatrix matrix, WorkerPool pool, Blas blas, Precision precision, double[] b) {
        Cholesky factor = new Cholesky(matrix, pool, blas, precision);
        // The second factor must owe nothing to the first.
        assertThat(factor.factor(0.5)).isTrue();
        assertThat(factor.factor(0)).isTrue();
        double[] x = new double[b.length];
        factor.solve(b, x);
        return x;
    }

    /** A cube of nodes, each joined to the 26 around it. */
    private static Graph grid(int side) {
        IntStream.Builder cells = IntStream.builder();
        for (int i = 0; i < side * side * (side - 1); i++) {
            if (i % side < side - 1 && i / side % side < side - 1) {
                for (int corner = 0; corner < 8; corner++) {
                    cells.add(i + corner % 2 + corner / 2 % 2 * side + corner / 4 * side * side);
                }
            }
        }
        return Graph.ofCells(side * side * side, cells.build().toArray(), 8);
    }

    /** Random entries, with a diagonal that just dominates. */
    private static SymmetricMatrix randomMatrix(Graph graph, int size, Random random) {
        SymmetricMatrix matrix = new SymmetricMatrix(new SparsePattern(graph, ALONE), size);
        double[] values = matrix.values();
        double[] sums = new double[matrix.size()];
        forEachEntry(matrix, (row, column, at) -> {
            if (row > column) {
                values[at] = random.nextDouble(-1, 1);
                sums[row] += Math.abs(values[at]);
                sums[column] += Math.abs(values[at]);
            }
        });
        forEachEntry(matrix, (row, column, at) -> {
            if (row <= column) {
                values[at] = row == column ? sums[row] + 0.1 : values[at + (column - row) * (size - 1)];
            }
        });
        return matrix;
    }

    private static DMatrixSparseCSC toEjml(SymmetricMatrix matrix) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(matrix.size(), matrix.size(), 1);
        forEachEntry(matrix, (row, column, at) -> {
            if (row >= column) {
                entries.addItem(row, column, matrix.values()[at]);
            }
            if (row > column) {
                entries.addItem(column, row, matrix.values()[at]);
            }
        });
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }

    private interface EntryVisitor {
        void visit(int row, int column, int at);
    }

    private static void forEachEntry(SymmetricMatrix matrix, EntryVisitor visitor) {
        int size = matrix.blockSize;
        int[] blocks = matrix.blocksTouching(node -> true);
        for (int b = 0; b < blocks.length; b += 3) {
            for (int k = 0; k < size * size; k++) {
                visitor.visit(
                        blocks[b + 1] * size + k / size, blocks[b + 2] * size + k % size, blocks[b] * size * size + k);
            }
        }
    }
}
