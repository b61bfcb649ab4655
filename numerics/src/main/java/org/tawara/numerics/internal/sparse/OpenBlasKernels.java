package org.tawara.numerics.internal.sparse;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrtri_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_spotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_strtri_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.blas_set_num_threads;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrmm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_saxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strmm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strsm;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/** The dense kernels, by OpenBLAS. */
final class OpenBlasKernels implements DenseKernels {
    private static final byte LOWER = 'L';
    private static final byte NOT_UNIT = 'N';
    /** Fewer numbers than this are subtracted in Java sooner than the library can be called. */
    private static final int SHORTEST_CALL = 32;

    /** From this side on, it pays to leave out the upper half of a symmetric product. */
    private static final int SMALLEST_TRIANGLE = 48;

    private final Cursor a = new Cursor();
    private final Cursor b = new Cursor();
    private final Cursor c = new Cursor();

    OpenBlasKernels() {
        load();
    }

    /** A place in an array as a pointer of either type. It can be moved, so that a call allocates nothing. */
    private static final class Cursor {
        final Floats floats = new Floats();
        final Doubles doubles = new Doubles();

        void moveTo(OffHeapArray array, int position) {
            if (array.address == 0) {
                array.address = new Pointer(array.buffer()).address();
            }
            long place = array.address + (long) position * array.width();
            floats.moveTo(place);
            doubles.moveTo(place);
        }
    }

    private static final class Floats extends FloatPointer {
        void moveTo(long place) {
            address = place;
        }
    }

    private static final class Doubles extends DoublePointer {
        void moveTo(long place) {
            address = place;
        }
    }

    /** Loads the native library, or throws a {@link LinkageError}. */
    static void load() {
        Loader.load(openblas.class);
        // Our own threads share out the panels.
        blas_set_num_threads(1);
    }

    @Override
    public boolean factorPanel(OffHeapArray panel, int width, int below, boolean inverted) {
        a.moveTo(panel, 0);
        b.moveTo(panel, width * width);
        int failure = panel.single
                ? LAPACKE_spotrf_work(LAPACK_COL_MAJOR, LOWER, width, a.floats, width)
                : LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, LOWER, width, a.doubles, width);
        // A NaN passes the library's test for a positive pivot, and reaches the last one.
        if (failure != 0 || !(panel.get(width * width - 1) > 0)) {
            return false;
        }
        int stride = Math.max(1, below);
        if (!inverted) {
            cblas_strsm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    CblasTrans,
                    CblasNonUnit,
                    below,
                    width,
                    1,
                    a.floats,
                    width,
                    b.floats,
                    stride);
            return true;
        }
        if (panel.single) {
            LAPACKE_strtri_work(LAPACK_COL_MAJOR, LOWER, NOT_UNIT, width, a.floats, width);
            cblas_strmm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    CblasTrans,
                    CblasNonUnit,
                    below,
                    width,
                    1,
                    a.floats,
                    width,
                    b.floats,
                    stride);
        } else {
            LAPACKE_dtrtri_work(LAPACK_COL_MAJOR, LOWER, NOT_UNIT, width, a.doubles, width);
            cblas_dtrmm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    CblasTrans,
                    CblasNonUnit,
                    below,
                    width,
                    1,
                    a.doubles,
                    width,
                    b.doubles,
                    stride);
        }
        for (int column = 1; column < width; column++) {
            panel.clear(column * width, column);
        }
        return true;
    }

    @Override
    public void subtractProduct(
            OffHeapArray source,
            int aAt,
            int bAt,
            int stride,
            int m,
            int n,
            int k,
            OffHeapArray out,
            int outAt,
            int outStride) {
        a.moveTo(source, aAt);
        b.moveTo(source, bAt);
        c.moveTo(out, outAt);
        if (source.single && aAt == bAt && m == n && n >= SMALLEST_TRIANGLE) {
            cblas_ssyrk(CblasColMajor, CblasLower, CblasNoTrans, n, k, -1, a.floats, stride, 1, c.floats, outStride);
        } else if (source.single) {
            cblas_sgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasTrans,
                    m,
                    n,
                    k,
                    -1,
                    a.floats,
                    stride,
                    b.floats,
                    stride,
                    1,
                    c.floats,
                    outStride);
        } else {
            cblas_dgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasTrans,
                    m,
                    n,
                    k,
                    -1,
                    a.doubles,
                    stride,
                    b.doubles,
                    stride,
                    1,
                    c.doubles,
                    outStride);
        }
    }

    @Override
    public void multiply(
            OffHeapArray panel,
            int at,
            int m,
            int n,
            boolean transposed,
            OffHeapArray x,
            int xAt,
            OffHeapArray y,
            int yAt,
            boolean subtract) {
        a.moveTo(panel, at);
        b.moveTo(x, xAt);
        c.moveTo(y, yAt);
        int way = transposed ? CblasTrans : CblasNoTrans;
        int sign = subtract ? -1 : 1;
        int keep = subtract ? 1 : 0;
        if (panel.single) {
            cblas_sgemv(CblasColMajor, way, m, n, sign, a.floats, Math.max(1, m), b.floats, 1, keep, c.floats, 1);
        } else {
            cblas_dgemv(CblasColMajor, way, m, n, sign, a.doubles, Math.max(1, m), b.doubles, 1, keep, c.doubles, 1);
        }
    }

    @Override
    public void subtract(OffHeapArray x, int xAt, OffHeapArray y, int yAt, int count) {
        if (count < SHORTEST_CALL) {
            y.subtract(yAt, x, xAt, count);
            return;
        }
        a.moveTo(x, xAt);
        b.moveTo(y, yAt);
        if (x.single) {
            cblas_saxpy(count, -1, a.floats, 1, b.floats, 1);
        } else {
            cblas_daxpy(count, -1, a.doubles, 1, b.doubles, 1);
        }
    }
}
