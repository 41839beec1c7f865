package io.paperround.internal;

import io.paperround.Shipment;
import io.paperround.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;

/** Orders a group's stops so that towns stay whole, shipments are collected before they are due, and deliveries come first. */
public final class Precedence {
    private Precedence() {}

    /** Keeps to the wished order where it can. Empty only if no order at all keeps these rules. */
    public static Optional<List<Stop>> order(TownGroup group, List<Stop> wished, boolean deliveriesFirst) {
        if (group.shipments().isEmpty() && !deliveriesFirst) {
            return Optional.of(wished);
        }
        Map<String, Integer> townOf = new HashMap<>();
        for (int town = 0; town < group.towns().size(); town++) {
            for (Stop stop : group.towns().get(town).stops()) {
                townOf.put(stop.id(), town);
            }
        }
        List<List<Stop>> singly = wished.stream().map(List::of).toList();
        Map<Integer, List<Stop>> towns = new LinkedHashMap<>();
        for (Stop stop : sorted(singly, group.shipments(), deliveriesFirst)) {
            towns.computeIfAbsent(townOf.get(stop.id()), first -> new ArrayList<>())
                    .add(stop);
        }
        if (towns.values().stream().mapToInt(List::size).sum() < wished.size()) {
            return Optional.empty();
        }
        List<Stop> order = sorted(List.copyOf(towns.values()), group.shipments(), deliveriesFirst);
        return order.size() < wished.size() ? Optional.empty() : Optional.of(order);
    }

    /** Kahn's topological sort of runs of stops. It leaves out those that lie on a cycle, or after one. */
    private static List<Stop> sorted(List<List<Stop>> runs, List<Shipment> shipments, boolean deliveriesFirst) {
        Map<String, Integer> runOf = new HashMap<>();
        List<List<Integer>> after = new ArrayList<>();
        int[] waitsFor = new int[runs.size()];
        int delivering = 0;
        for (int run = 0; run < runs.size(); run++) {
            after.add(new ArrayList<>());
            for (Stop stop : runs.get(run)) {
                runOf.put(stop.id(), run);
            }
            delivering += delivers(runs.get(run)) ? 1 : 0;
        }
        for (Shipment shipment : shipments) {
            int from = Objects.requireNonNull(runOf.get(shipment.from()));
            int to = Objects.requireNonNull(runOf.get(shipment.to()));
            if (from != to) {
                after.get(from).add(to);
                waitsFor[to]++;
            }
        }
        PriorityQueue<Integer> free = new PriorityQueue<>();
        for (int run = 0; run < runs.size(); run++) {
            free.addAll(waitsFor[run] == 0 ? List.of(run) : List.of());
        }
        List<Integer> held = new ArrayList<>();
        List<Stop> order = new ArrayList<>();
        while (!free.isEmpty()) {
            int run = free.remove();
            int own = delivers(runs.get(run)) ? 1 : 0;
            if (deliveriesFirst && delivering > own && runs.get(run).stream().anyMatch(Precedence::onlyCollects)) {
                held.add(run);
                continue;
            }
            order.addAll(runs.get(run));
            after.get(run).stream().filter(next -> --waitsFor[next] == 0).forEach(free::add);
            delivering -= own;
            if (own > 0 && delivering <= 1) {
                free.addAll(held);
                held.clear();
            }
        }
        return order;
    }

    private static boolean delivers(List<Stop> run) {
        return run.stream().anyMatch(stop -> Demand.isSomething(stop.deliver()));
    }

    private static boolean onlyCollects(Stop stop) {
        return !Demand.isSomething(stop.deliver()) && Demand.isSomething(stop.collect());
    }
}
