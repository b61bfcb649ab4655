package org.tawara.numerics.internal.sparse;

/**
 * The dense work of the factorisation, for one thread. A panel holds two matrices by columns, one after the other: a
 * square of {@code width}, and the {@code below} rows under it. Positions count numbers from the start of an array.
 */
interface DenseKernels {
    /**
     * With L₁ the Cholesky factor of the square's lower triangle, replaces the rest with L₂ = rest·L₁⁻ᵀ, and the
     * square with L₁⁻¹ if {@code inverted}, or else its lower triangle with L₁. A panel of double
     * precision must be inverted.
     *
     * @return false if the square is not positive definite
     */
    boolean factorPanel(OffHeapArray panel, int width, int below, boolean inverted);

    /**
     * C ← C − A·Bᵀ, where A is m × k, B is n × k, and both lie in the source. If they are the same block, only the
     * lower triangle of C counts.
     */
    void subtractProduct(
            OffHeapArray source,
            int aAt,
            int bAt,
            int stride,
            int m,
            int n,
            int k,
            OffHeapArray c,
            int cAt,
            int cStride);

    /** Writes into y, or subtracts from it, the product of x with an m × n matrix or its transpose. */
    void multiply(
            OffHeapArray panel,
            int at,
            int m,
            int n,
            boolean transposed,
            OffHeapArray x,
            int xAt,
            OffHeapArray y,
            int yAt,
            boolean subtract);

    /** y ← y − x. */
    void subtract(OffHeapArray x, int xAt, OffHeapArray y, int yAt, int count);
}
