package io.paperround.internal.search.data;

import io.paperround.Shipment;
import io.paperround.internal.Instance;
import io.paperround.internal.search.support.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How shipments tie stops together. Towns that they link form a group, which one trip serves whole or none does. */
public final class TownLinks {
    private static final int[] NONE = {};

    public final boolean any;

    /** Per stop, the stops whose shipments it receives. */
    public final int[][] sources;

    /** Per stop, how many shipments begin there. */
    public final int[] sent;

    /** Per stop, the length of the longest chain of shipments that leads to it. */
    public final double[] depth;

    /** Per town, the towns of its group, those that send before those that receive. The first stands for the group. */
    public final int[][] group;

    /** Per town, the length of the longest chain of other towns that send to it. */
    public final double[] townDepth;

    TownLinks(Instance instance) {
        List<Shipment> shipments = instance.problem.shipments();
        any = !shipments.isEmpty();
        int[] from = shipments.stream()
                .mapToInt(shipment -> instance.legs.place(shipment.from()))
                .toArray();
        int[] to = shipments.stream()
                .mapToInt(shipment -> instance.legs.place(shipment.to()))
                .toArray();
        sources = listed(to, from, instance.stops);
        sent = Arrays.stream(listed(from, to, instance.stops))
                .mapToInt(targets -> targets.length)
                .toArray();
        depth = depths(from, to, instance.stops);
        int[] fromTown = Arrays.stream(from).map(stop -> instance.townOf[stop]).toArray();
        int[] toTown = Arrays.stream(to).map(stop -> instance.townOf[stop]).toArray();
        townDepth = depths(fromTown, toTown, instance.towns.length);
        group = new int[instance.towns.length][];
        findGroups(listed(fromTown, toTown, group.length), listed(toTown, fromTown, group.length));
    }

    /** Whether a town is the one that stands for its group. */
    public boolean leads(int town) {
        return group[town][0] == town;
    }

    /** Per town, the sum of some figure over its group. */
    public double[] summed(IntToDoubleFunction figure) {
        double[] sums = new double[group.length];
        for (int town = 0; town < sums.length; town++) {
            sums[group[town][0]] += figure.applyAsDouble(town);
        }
        Arrays.setAll(sums, town -> sums[group[town][0]]);
        return sums;
    }

    /** Per key, its values other than itself. */
    private static int[][] listed(int[] keys, int[] values, int count) {
        int[] size = new int[count];
        for (int i = 0; i < keys.length; i++) {
            size[keys[i]] += keys[i] == values[i] ? 0 : 1;
        }
        int[][] lists = new int[count][];
        Arrays.setAll(lists, key -> size[key] == 0 ? NONE : new int[size[key]]);
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] != values[i]) {
                lists[keys[i]][--size[keys[i]]] = values[i];
            }
        }
        return lists;
    }

    /** What lies on a cycle can never be served, so its depth does not matter. */
    private static double[] depths(int[] from, int[] to, int count) {
        int[][] targets = listed(from, to, count);
        int[] open = Arrays.stream(listed(to, from, count))
                .mapToInt(sources -> sources.length)
                .toArray();
        IntList queue = new IntList();
        IntStream.range(0, count).filter(node -> open[node] == 0).forEach(queue::add);
        double[] depth = new double[count];
        for (int i = 0; i < queue.size; i++) {
            for (int target : targets[queue.values[i]]) {
                depth[target] = Math.max(depth[target], depth[queue.values[i]] + 1);
                if (--open[target] == 0) {
                    queue.add(target);
                }
            }
        }
        return depth;
    }

    private void findGroups(int[][] targets, int[][] origins) {
        IntList found = new IntList();
        boolean[] seen = new boolean[group.length];
        for (int town = 0; town < group.length; town++) {
            if (!seen[town]) {
                seen[town] = true;
                found.size = 0;
                found.add(town);
                for (int i = 0; i < found.size; i++) {
                    addUnseen(targets[found.values[i]], seen, found);
                    addUnseen(origins[found.values[i]], seen, found);
                }
                found.sortBy(townDepth);
                int[] members = found.toArray();
                for (int member : members) {
                    group[member] = members;
                }
            }
        }
    }

    private static void addUnseen(int[] towns, boolean[] seen, IntList found) {
        for (int town : towns) {
            if (!seen[town]) {
                seen[town] = true;
                found.add(town);
            }
        }
    }
}
