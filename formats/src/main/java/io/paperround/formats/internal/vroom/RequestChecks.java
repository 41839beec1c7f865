package io.paperround.formats.internal.vroom;

import io.paperround.formats.internal.Faults;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Whether the parts of a request agree with each other, told in VROOM's words. */
final class RequestChecks {
    private final Faults faults;
    private final Matrices matrices;
    private final boolean geometry;
    private int places;

    RequestChecks(Faults faults, Matrices matrices, boolean geometry) {
        this.faults = faults;
        this.matrices = matrices;
        this.geometry = geometry;
    }

    /** The tasks are the jobs and both ends of each shipment. */
    void check(List<VehicleEntry> vehicles, List<JobEntry> tasks, List<ShipmentEntry> shipments) {
        if (tasks.isEmpty()) {
            faults.add("There are no jobs; list at least one under \"jobs\" or \"shipments\"");
        }
        if (vehicles.isEmpty()) {
            faults.add("There are no vehicles; list at least one under \"vehicles\"");
            return;
        }
        VehicleEntry first = vehicles.get(0);
        places = matrices.size(vehicles.stream().map(vehicle -> vehicle.profile).toList());
        Set<String> ids = new HashSet<>();
        for (VehicleEntry vehicle : vehicles) {
            String who = "Vehicle " + vehicle.id;
            unique(ids, vehicle.line, who, vehicle.id);
            length(vehicle.line, who, "capacity", vehicle.capacity, first);
            if (vehicle.start.isGiven()) {
                place(vehicle.line, who, "start", vehicle.start);
            }
            if (vehicle.end.isGiven()) {
                place(vehicle.line, who, "end", vehicle.end);
            }
            profile(vehicle, first);
            Set<String> breaks = new HashSet<>();
            vehicle.breaks.forEach(
                    entry -> unique(breaks, entry.line, "Break " + entry.id + " of vehicle " + vehicle.id, entry.id));
        }
        Map<String, Set<String>> idsByType = new HashMap<>();
        for (JobEntry task : tasks) {
            String who = Character.toUpperCase(task.type.charAt(0)) + task.type.substring(1) + " " + task.id;
            unique(idsByType.computeIfAbsent(task.type, type -> new HashSet<>()), task.line, who, task.id);
            task.amounts.forEach((key, amount) -> length(task.line, who, key, amount, first));
            place(task.line, who, "location", task.place);
        }
        shipments.forEach(shipment -> length(shipment.line, "The shipment", "amount", shipment.amount, first));
    }

    private void profile(VehicleEntry vehicle, VehicleEntry first) {
        String fault = null;
        if (!matrices.profiles().contains(vehicle.profile)) {
            fault = "There are travel times only for the profile " + String.join(" or ", matrices.profiles())
                    + "; use it, or give matrices for this one";
        } else if (matrices.profiles().contains(first.profile)
                && matrices.hasDistances(vehicle.profile) != matrices.hasDistances(first.profile)) {
            fault = "Only one of the profiles " + first.profile + " and " + vehicle.profile
                    + " has distances; give them for both, or for neither";
        }
        if (fault != null) {
            faults.add(vehicle.line, "profile", vehicle.profile, fault);
        }
    }

    private void unique(Set<String> ids, int line, String who, String id) {
        if (!ids.add(id)) {
            faults.add(line, "id", id, who + " is listed twice; give each its own id");
        }
    }

    private void length(int line, String who, String key, List<Long> amount, VehicleEntry first) {
        // VROOM takes an empty list as an amount left out, but not as a capacity.
        if (amount.size() != first.capacity.size() && (!amount.isEmpty() || key.equals("capacity"))) {
            faults.add(
                    line,
                    key,
                    null,
                    who + (key.equals("amount") ? " has an " : " has a ") + key + " of length " + amount.size()
                            + ", but the capacity of vehicle " + first.id + " has length " + first.capacity.size()
                            + "; give every amount the same length");
        }
    }

    private void place(int line, String who, String key, VroomLocation place) {
        Integer index = place.index();
        String indexKey = key + "_index";
        if (index == null && matrices.isGiven()) {
            faults.add(line, indexKey, null, who + " has no " + indexKey + ", which the matrices need");
        } else if (index != null && !matrices.isGiven()) {
            faults.add(line, indexKey, null, who + " has a " + indexKey + ", but there are no matrices; give them");
        } else if (index != null && index >= places) {
            faults.add(
                    line,
                    indexKey,
                    index.toString(),
                    who + " is outside the matrix, whose indices run from 0 to " + (places - 1));
        } else if (place.location() == null && (geometry || index == null)) {
            faults.add(
                    line,
                    key,
                    null,
                    who + " has no " + key + (index == null ? "" : ", which options.g needs")
                            + "; give [longitude, latitude]");
        }
    }
}
