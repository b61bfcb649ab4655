package org.tawara.numerics.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symbolic factorisation: runs of columns that are stored as one dense panel, the rows under each, and an order in
 * which threads may take them. Everything counts nodes, not unknowns.
 */
final class Supernodes {
    /** Wider runs are cut, which lets threads share a large separator and wastes less above the diagonal. */
    private static final int WIDEST = 64;

    /** A large separator has panels enough to share, and wider ones are copied less often by the dense products. */
    private static final int WIDEST_IN_LARGE_SEPARATOR = 192;

    /** A subtree of at most so many columns is one panel. Its zeros cost less than many small products would. */
    private static final int LARGEST_JOINED_SUBTREE = 12;

    private static final int SUBTREE_TASKS = 32;

    final int[] order;
    final int[] rank;
    /** The first column of each supernode, and the end of the last. */
    final int[] first;
    /** The supernode of each column. */
    final int[] owner;
    /** The sorted rows below each supernode's own columns. */
    final int[][] rows;
    /**
     * For each supernode, triples: an earlier one that updates it, and the range of its rows that are these columns.
     */
    final int[][] updates;
    /** Ranges {from, to} of supernodes. Each needs only ranges earlier in this list. */
    final int[][] tasks;

    /** For each supernode, its rows as pairs: the first of a run of adjacent ones, and the run's length. */
    final int[][] runs;
    /**
     * For each supernode, triples: a run's place among the rows of all earlier ones, its first column here, and its
     * length.
     */
    final int[][] incoming;
    /** For each supernode, how many rows all earlier ones have. */
    final int[] rowsBefore;

    private final int[] parents;

    Supernodes(Graph graph, int[] fillReducingOrder) {
        EliminationTree tree = new EliminationTree(graph, fillReducingOrder);
        int[] whole = partition(tree);
        int[][] wholeRows = findRows(graph, tree, whole);
        int[] columns = ColumnOrder.refine(whole, wholeRows, findUpdates(owners(whole), wholeRows));
        order = Arrays.stream(columns).map(c -> tree.order[c]).toArray();
        rank = new int[order.length];
        for (int c = 0; c < order.length; c++) {
            rank[order[c]] = c;
        }
        first = cut(whole);
        owner = owners(first);
        rows = new int[count()][];
        parents = new int[count()];
        int[] wholeOwner = owners(whole);
        for (int s = 0; s < count(); s++) {
            int of = wholeOwner[first[s]];
            rows[s] = IntStream.concat(
                            IntStream.range(first[s + 1], whole[of + 1]),
                            Arrays.stream(wholeRows[of])
                                    .map(row -> rank[tree.order[row]])
                                    .sorted())
                    .toArray();
            parents[s] = rows[s].length == 0 ? -1 : Math.max(s + 1, owner[whole[wholeOwner[rows[s][0]]]]);
        }
        updates = findUpdates(owner, rows);
        rowsBefore = new int[count() + 1];
        runs = new int[count()][];
        incoming = findRuns();
        tasks = schedule();
    }

    int count() {
        return first.length - 1;
    }

    int width(int s) {
        return first[s + 1] - first[s];
    }

    int height(int s) {
        return width(s) + rows[s].length;
    }

    long blocks(int s) {
        return (long) width(s) * height(s);
    }

    double flops(int s) {
        double w = width(s);
        double r = rows[s].length;
        return w * (w * w / 3 + w * r + r * r);
    }

    /** This supernode updates only its parent and that one's ancestors. A root has −1. */
    int parent(int s) {
        return parents[s];
    }

    /** Joins a column to the run before it while few explicit zeros come of it. */
    private static int[] partition(EliminationTree tree) {
        IntStream.Builder starts = IntStream.builder();
        int[] roots = tree.rootsOfSubtreesUpTo(LARGEST_JOINED_SUBTREE);
        int width = 0;
        long entries = 0;
        for (int c = 0; c < tree.parent.length; c++) {
            width++;
            entries += tree.below[c] + 1;
            long stored = (long) width * tree.below[c] + width * (width + 1L) / 2;
            double zerosAllowed = width <= 8 ? 0.5 : width <= 24 ? 0.25 : 0.08;
            boolean joins = c > 0
                    && (roots[c - 1] == roots[c]
                            || (tree.parent[c - 1] == c && stored - entries <= zerosAllowed * stored));
            if (!joins) {
                starts.add(c);
                width = 1;
                entries = tree.below[c] + 1L;
            }
        }
        return starts.add(tree.parent.length).build().toArray();
    }

    private static int[] cut(int[] whole) {
        IntStream.Builder starts = IntStream.builder();
        for (int s = 0; s + 1 < whole.length; s++) {
            int width = whole[s + 1] - whole[s];
            int widest = Math.max(WIDEST, Math.min(width / 4, WIDEST_IN_LARGE_SEPARATOR));
            int pieces = (width + widest - 1) / widest;
            for (int piece = 0; piece < pieces; piece++) {
                starts.add(whole[s] + (int) ((long) width * piece / pieces));
            }
        }
        return starts.add(whole[whole.length - 1]).build().toArray();
    }

    private static int[] owners(int[] first) {
        int[] owners = new int[first[first.length - 1]];
        for (int s = 0; s + 1 < first.length; s++) {
            Arrays.fill(owners, first[s], first[s + 1], s);
        }
        return owners;
    }

    private static int[][] findRows(Graph graph, EliminationTree tree, int[] first) {
        int[] owner = owners(first);
        int[][] rows = new int[first.length - 1][];
        int[] firstChild = new int[rows.length];
        int[] sibling = new int[rows.length];
        Arrays.fill(firstChild, -1);
        BitSet found = new BitSet();
        for (int s = 0; s < rows.length; s++) {
            found.clear();
            for (int c = first[s]; c < first[s + 1]; c++) {
                for (int e = graph.start()[tree.order[c]]; e < graph.start()[tree.order[c] + 1]; e++) {
                    found.set(tree.rank[graph.neighbours()[e]]);
                }
            }
            for (int child = firstChild[s]; child >= 0; child = sibling[child]) {
                for (int row : rows[child]) {
                    found.set(row);
                }
            }
            found.clear(0, first[s + 1]);
            rows[s] = found.stream().toArray();
            if (rows[s].length > 0) {
                sibling[s] = firstChild[owner[rows[s][0]]];
                firstChild[owner[rows[s][0]]] = s;
            }
        }
        return rows;
    }

    private static int[][] findUpdates(int[] owner, int[][] rows) {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(rows.length).toList();
        for (int s = 0; s < rows.length; s++) {
            for (int from = 0, to = 0; from < rows[s].length; from = to) {
                int target = owner[rows[s][from]];
                while (to < rows[s].length && owner[rows[s][to]] == target) {
                    to++;
                }
                lists.get(target).add(s).add(from).add(to);
            }
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Fills in {@link #runs} and {@link #rowsBefore}, and returns {@link #incoming}. */
    private int[][] findRuns() {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(count()).toList();
        for (int s = 0; s < count(); s++) {
            IntStream.Builder own = IntStream.builder();
            for (int from = 0, to = 0; from < rows[s].length; from = to) {
                int row = rows[s][from];
                while (to < rows[s].length && rows[s][to] == row + to - from && owner[rows[s][to]] == owner[row]) {
                    to++;
                }
                own.add(row).add(to - from);
                lists.get(owner[row]).add(rowsBefore[s] + from).add(row).add(to - from);
            }
            runs[s] = own.build().toArray();
            rowsBefore[s + 1] = rowsBefore[s] + rows[s].length;
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Small subtrees whole, largest first; then the supernodes above them, with separate branches interleaved. */
    private int[][] schedule() {
        long[] work = new long[count()];
        int[] size = new int[count()];
        long total = 0;
        for (int s = 0; s < count(); s++) {
            work[s] += blocks(s);
            size[s]++;
            total += blocks(s);
            if (parent(s) >= 0) {
                work[parent(s)] += work[s];
                size[parent(s)] += size[s];
            }
        }
        long small = total / SUBTREE_TASKS;
        long[] pathToRoot = new long[count()];
        List<int[]> subtrees = new ArrayList<>();
        List<int[]> top = new ArrayList<>();
        for (int s = count() - 1; s >= 0; s--) {
            pathToRoot[s] = blocks(s) + (parent(s) < 0 ? 0 : pathToRoot[parent(s)]);
            if (work[s] > small) {
                top.add(new int[] {s, s + 1});
            } else if (parent(s) < 0 || work[parent(s)] > small) {
                subtrees.add(new int[] {s + 1 - size[s], s + 1});
            }
        }
        subtrees.sort(Comparator.comparingLong(range -> -work[range[1] - 1]));
        top.sort(Comparator.comparingLong(range -> -pathToRoot[range[0]]));
        return Stream.concat(subtrees.stream(), top.stream()).toArray(int[][]::new);
    }
}
