package org.tawara.numerics.internal.sparse;

/**
 * Products with three columns, held as 16-bit integers. They lie in tiles of {@link #TILE} rows. In a
 * tile each column has eight ints, whose high halves are its first eight rows and whose low halves are the others.
 *
 * <p>Rows {@code from} and {@code to} are multiples of the tile.
 */
interface FixedPointKernels {
    int TILE = 16;

    /** The ints of one tile. */
    int PACKED = 3 * TILE / 2;

    /** The length of a scratch array. */
    int SCRATCH = PACKED;

    /**
     * Rounds a column into its place in the tiles, the first of which is at {@code at}.
     *
     * @return what to multiply a product with the packed column by
     */
    float pack(float[] column, int from, int to, int[] packed, int at, float[] scratch);

    /** y ← y + Σ xᵢ·columnᵢ. */
    void addColumns(int[] packed, int at, float x0, float x1, float x2, float[] y, int from, int to);

    /** Writes the three columns' products with y into the start of {@code scratch}. */
    void dotColumns(int[] packed, int at, float[] y, int from, int to, float[] scratch);
}
