package org.tawara.numerics.internal.sparse;

import java.util.concurrent.atomic.AtomicBoolean;
import org.tawara.numerics.internal.ModuleContract;

/** How many digits a factor keeps. A solve waits for memory, so fewer digits make a faster preconditioner. */
@ModuleContract
public enum Precision {
    /** Factorised in single precision, and then rounded to 16 bits for the solves. */
    FIXED_POINT,
    SINGLE,
    DOUBLE;

    private static final AtomicBoolean PREPARED = new AtomicBoolean();

    /** The fastest that this machine has. */
    public static Precision fastest() {
        return Simd.kernels().isPresent() ? FIXED_POINT : SINGLE;
    }

    /** Has Java load and compile the kernels of {@link #fastest} in the background, ahead of the first solve. */
    public static void prepareFastest() {
        if (!PREPARED.getAndSet(true)) {
            Thread thread = new Thread(Simd::warmUp, "tawara-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }
}
