package org.tawara.numerics.internal.sparse;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds out whether Java's Vector API can be used, and is fast. It needs HotSpot's optimising compiler and AVX2, and
 * Java must have been started with one of two flags. {@code --add-modules jdk.incubator.vector} prints a warning at
 * every start. {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}, which the launcher gives, lets the
 * module be loaded here, quietly and only when a wall is solved.
 */
final class Simd {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int WARMING_ROUNDS = 60;
    private static final int WARMING_CALLS = 100;
    private static final long WARMING_PAUSE_NANOS = 5_000_000;
    private static final Optional<FixedPointKernels> KERNELS = wanted() ? load() : Optional.empty();

    private Simd() {}

    static Optional<FixedPointKernels> kernels() {
        return KERNELS;
    }

    /**
     * Runs the kernels on a few numbers until the compiler has had time for them. Before that they are a hundred times
     * slower, which would waste seconds on a real factor.
     */
    static void warmUp() {
        KERNELS.ifPresent(kernels -> {
            int rows = 8 * FixedPointKernels.TILE;
            float[] column = new float[rows];
            float[] scratch = new float[FixedPointKernels.SCRATCH];
            int[] packed = new int[8 * FixedPointKernels.PACKED];
            for (int round = 0; round < WARMING_ROUNDS; round++) {
                for (int call = 0; call < WARMING_CALLS; call++) {
                    // Every length and place must occur, or the compiler's guesses fail on the first real panel.
                    int from = FixedPointKernels.TILE * (call % 9);
                    int at = FixedPointKernels.PACKED * (call % 2 * (call % 9));
                    kernels.pack(column, from, rows, packed, at, scratch);
                    kernels.addColumns(packed, at, 1, 1, 1, column, from, rows);
                    kernels.dotColumns(packed, at, column, from, rows, scratch);
                }
                LockSupport.parkNanos(WARMING_PAUSE_NANOS);
            }
        });
    }

    private static boolean wanted() {
        String mode = System.getProperty("java.vm.info", "");
        return !"off".equalsIgnoreCase(System.getenv("TAWARA_SIMD"))
                && Set.of("amd64", "x86_64").contains(System.getProperty("os.arch", ""))
                && System.getProperty("java.vm.name", "").endsWith("Server VM")
                && mode.contains("mixed mode")
                && !mode.contains("emulated-client");
    }

    private static Optional<FixedPointKernels> load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Optional.of(Class.forName(Simd.class.getPackageName() + ".VectorKernels")
                    .asSubclass(FixedPointKernels.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
