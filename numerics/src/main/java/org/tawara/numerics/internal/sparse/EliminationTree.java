package org.tawara.numerics.internal.sparse;

import java.util.Arrays;

/** The elimination tree of an ordered graph, renumbered so that each subtree is a run of columns (Liu 1990). */
final class EliminationTree {
    /** The vertex eliminated at each column. */
    final int[] order;
    /** The column of each vertex. */
    final int[] rank;
    /** The parent of each column, or −1. */
    final int[] parent;
    /** The entries below the diagonal in each column of the factor. */
    final int[] below;

    EliminationTree(Graph graph, int[] firstOrder) {
        int[] firstRank = invert(firstOrder);
        int[] firstParent = parents(graph, firstOrder, firstRank);
        int[] firstBelow = countBelow(graph, firstOrder, firstRank, firstParent);
        int[] renumbered = postorder(firstParent, firstBelow);
        order = new int[graph.size()];
        parent = new int[graph.size()];
        below = new int[graph.size()];
        for (int old = 0; old < order.length; old++) {
            order[renumbered[old]] = firstOrder[old];
            parent[renumbered[old]] = firstParent[old] < 0 ? -1 : renumbered[firstParent[old]];
            below[renumbered[old]] = firstBelow[old];
        }
        rank = invert(order);
    }

    /** For each column, the root of the largest subtree around it that has at most so many columns; or itself. */
    int[] rootsOfSubtreesUpTo(int columns) {
        int[] size = new int[parent.length];
        for (int c = 0; c < size.length; c++) {
            size[c]++;
            if (parent[c] >= 0) {
                size[parent[c]] += size[c];
            }
        }
        int[] roots = new int[parent.length];
        for (int c = roots.length - 1; c >= 0; c--) {
            roots[c] = parent[c] >= 0 && size[parent[c]] <= columns ? roots[parent[c]] : c;
        }
        return roots;
    }

    private static int[] invert(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    private static int[] parents(Graph graph, int[] order, int[] rank) {
        int[] parent = new int[order.length];
        int[] shortcut = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            parent[row] = -1;
            shortcut[row] = row;
            for (int e = graph.start()[order[row]]; e < graph.start()[order[row] + 1]; e++) {
                int column = rank[graph.neighbours()[e]];
                while (column < row) {
                    int next = shortcut[column];
                    shortcut[column] = row;
                    if (next == column) {
                        parent[column] = row;
                        break;
                    }
                    column = next;
                }
            }
        }
        return parent;
    }

    /** A row of the factor is the union of the tree's paths from that row's entries up to its diagonal. */
    private static int[] countBelow(Graph graph, int[] order, int[] rank, int[] parent) {
        int[] below = new int[order.length];
        int[] lastRow = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            for (int e = graph.start()[order[row]]; e < graph.start()[order[row] + 1]; e++) {
                for (int c = rank[graph.neighbours()[e]]; c < row && lastRow[c] != row; c = parent[c]) {
                    lastRow[c] = row;
                    below[c]++;
                }
            }
        }
        return below;
    }

    /** New numbers that put the tallest child of each column just before it, where the two may share a supernode. */
    private static int[] postorder(int[] parent, int[] below) {
        int n = parent.length;
        int[] size = new int[n];
        int[] tallest = new int[n];
        Arrays.fill(tallest, -1);
        for (int c = 0; c < n; c++) {
            size[c]++;
            int p = parent[c];
            if (p >= 0) {
                size[p] += size[c];
                tallest[p] = tallest[p] < 0 || below[c] >= below[tallest[p]] ? c : tallest[p];
            }
        }
        int[] renumbered = new int[n];
        int[] highestFree = new int[n];
        int highestForRoots = n - 1;
        for (int c = n - 1; c >= 0; c--) {
            int p = parent[c];
            if (p < 0) {
                renumbered[c] = highestForRoots;
                highestForRoots -= size[c];
            } else if (tallest[p] == c) {
                renumbered[c] = renumbered[p] - 1;
            } else {
                renumbered[c] = highestFree[p];
                highestFree[p] -= size[c];
            }
            highestFree[c] = renumbered[c] - 1 - (tallest[c] < 0 ? 0 : size[tallest[c]]);
        }
        return renumbered;
    }
}
