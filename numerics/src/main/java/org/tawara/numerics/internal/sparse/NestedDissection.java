package org.tawara.numerics.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tawara.numerics.internal.WorkerPool;

/** An order of elimination that keeps fill low: each side of a separator first, then the separator (George 1973). */
final class NestedDissection {
    private static final int LARGEST_LEAF = 40;

    private NestedDissection() {}

    /** A set of vertices that will fill the order from {@code first} on. */
    private record Piece(int first, int[] vertices) {}

    /** The vertices in order of elimination. The result does not depend on the size of the worker pool. */
    static int[] order(Graph graph, WorkerPool pool) {
        int[] order = new int[graph.size()];
        int[][] scratch = new int[pool.size()][graph.size()];
        for (int[] local : scratch) {
            Arrays.fill(local, -1);
        }
        List<Piece> level =
                List.of(new Piece(0, IntStream.range(0, graph.size()).toArray()));
        while (!level.isEmpty()) {
            List<Piece> pieces = level;
            List<List<Piece>> halves = new ArrayList<>(Collections.nCopies(pieces.size(), List.of()));
            pool.run(pieces.size(), (i, worker) -> halves.set(i, split(graph, pieces.get(i), scratch[worker], order)));
            level = halves.stream().flatMap(List::stream).toList();
        }
        return order;
    }

    /** Places the piece's separator, or all of a small piece, and returns what is left to order. */
    private static List<Piece> split(Graph graph, Piece piece, int[] local, int[] order) {
        int[] vertices = piece.vertices();
        if (vertices.length <= LARGEST_LEAF) {
            MinimumDegree.order(graph, vertices, local);
            System.arraycopy(vertices, 0, order, piece.first(), vertices.length);
            return List.of();
        }
        // The first separators cost the most to factorise, so they get the longest search.
        int attempts = vertices.length > graph.size() / 12 ? 4 : 1;
        byte[] side = Separator.find(
                        WeightedGraph.induced(graph, vertices, local), attempts, new SplittableRandom(piece.first()))
                .side;
        int[] left = select(vertices, side, 0);
        int[] right = select(vertices, side, 1);
        int[] cut = select(vertices, side, Separator.CUT);
        if (Math.max(left.length, right.length) == vertices.length) {
            System.arraycopy(vertices, 0, order, piece.first(), vertices.length);
            return List.of();
        }
        System.arraycopy(cut, 0, order, piece.first() + left.length + right.length, cut.length);
        return List.of(new Piece(piece.first(), left), new Piece(piece.first() + left.length, right));
    }

    private static int[] select(int[] vertices, byte[] side, int wanted) {
        return IntStream.range(0, vertices.length)
                .filter(i -> side[i] == wanted)
                .map(i -> vertices[i])
                .toArray();
    }
}
