package org.tawara.numerics.internal.sparse;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The fixed-point kernels, by Java's Vector API. Only {@link Simd} loads this class. Lanes are summed by hand, since
 * the API's own sum may take another order once it is compiled. A vector that a loop carries is only ever an argument:
 * the compiler does not know its class, and a call on it may stay a slow one.
 */
final class VectorKernels implements FixedPointKernels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
    private static final int LANES = 8;
    private static final int HIGH_HALF = 0xFFFF0000;

    /** Adding 1.5·2²³ to a small float leaves the nearest integer in its low bits. */
    private static final float ROUNDER = 12_582_912f;

    VectorKernels() {
        if (IntVector.SPECIES_PREFERRED.length() < LANES) {
            throw new UnsupportedOperationException("the processor has no AVX2");
        }
    }

    @Override
    public float pack(float[] column, int from, int to, int[] packed, int at, float[] scratch) {
        largest(column, from, to, scratch);
        // A column of zeros must still have a finite scale.
        float largest = 1e-20f;
        for (int lane = 0; lane < LANES; lane++) {
            largest = Math.max(largest, scratch[lane]);
        }
        round(column, from, to, Short.MAX_VALUE / largest, packed, at);
        return largest / Short.MAX_VALUE / (1 << Short.SIZE);
    }

    @Override
    public void addColumns(int[] packed, int at, float x0, float x1, float x2, float[] y, int from, int to) {
        FloatVector first = FloatVector.broadcast(FLOATS, x0);
        FloatVector second = FloatVector.broadcast(FLOATS, x1);
        FloatVector third = FloatVector.broadcast(FLOATS, x2);
        for (int row = from, k = at; row < to; row += TILE, k += PACKED) {
            IntVector a = IntVector.fromArray(INTS, packed, k);
            IntVector b = IntVector.fromArray(INTS, packed, k + LANES);
            IntVector c = IntVector.fromArray(INTS, packed, k + 2 * LANES);
            high(c).fma(third, high(b).fma(second, high(a).fma(first, FloatVector.fromArray(FLOATS, y, row))))
                    .intoArray(y, row);
            low(c).fma(third, low(b).fma(second, low(a).fma(first, FloatVector.fromArray(FLOATS, y, row + LANES))))
                    .intoArray(y, row + LANES);
        }
    }

    @Override
    public void dotColumns(int[] packed, int at, float[] y, int from, int to, float[] scratch) {
        FloatVector first = FloatVector.zero(FLOATS);
        FloatVector second = first;
        FloatVector third = first;
        // The backward solve takes the nodes last to first, so this keeps memory streaming one way.
        for (int row = to - TILE, k = at + (row - from) / TILE * PACKED; row >= from; row -= TILE, k -= PACKED) {
            FloatVector upper = FloatVector.fromArray(FLOATS, y, row);
            FloatVector lower = FloatVector.fromArray(FLOATS, y, row + LANES);
            IntVector a = IntVector.fromArray(INTS, packed, k);
            IntVector b = IntVector.fromArray(INTS, packed, k + LANES);
            IntVector c = IntVector.fromArray(INTS, packed, k + 2 * LANES);
            first = high(a).fma(upper, low(a).fma(lower, first));
            second = high(b).fma(upper, low(b).fma(lower, second));
            third = high(c).fma(upper, low(c).fma(lower, third));
        }
        first.intoArray(scratch, 0);
        second.intoArray(scratch, LANES);
        third.intoArray(scratch, 2 * LANES);
        scratch[0] = sum(scratch, 0);
        scratch[1] = sum(scratch, LANES);
        scratch[2] = sum(scratch, 2 * LANES);
    }

    private static void largest(float[] column, int from, int to, float[] out) {
        FloatVector largest = FloatVector.zero(FLOATS);
        for (int row = from; row < to; row += LANES) {
            largest = FloatVector.fromArray(FLOATS, column, row).abs().max(largest);
        }
        largest.intoArray(out, 0);
    }

    private static void round(float[] column, int from, int to, float scale, int[] packed, int at) {
        FloatVector factor = FloatVector.broadcast(FLOATS, scale);
        FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
        for (int row = from, k = at; row < to; row += TILE, k += PACKED) {
            IntVector upper = FloatVector.fromArray(FLOATS, column, row)
                    .fma(factor, rounder)
                    .reinterpretAsInts();
            IntVector lower = FloatVector.fromArray(FLOATS, column, row + LANES)
                    .fma(factor, rounder)
                    .reinterpretAsInts();
            upper.lanewise(VectorOperators.LSHL, Short.SIZE)
                    .or(lower.and(~HIGH_HALF))
                    .intoArray(packed, k);
        }
    }

    /** The first eight rows, times 2¹⁶. */
    private static FloatVector high(IntVector pairs) {
        return (FloatVector) pairs.and(HIGH_HALF).convert(VectorOperators.I2F, 0);
    }

    /** The last eight rows, times 2¹⁶. */
    private static FloatVector low(IntVector pairs) {
        return (FloatVector) pairs.lanewise(VectorOperators.LSHL, Short.SIZE).convert(VectorOperators.I2F, 0);
    }

    private static float sum(float[] a, int at) {
        return ((a[at] + a[at + 1]) + (a[at + 2] + a[at + 3])) + ((a[at + 4] + a[at + 5]) + (a[at + 6] + a[at + 7]));
    }
}
