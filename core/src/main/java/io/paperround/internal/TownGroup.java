package io.paperround.internal;

import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Towns that shipments tie together, so that one trip serves all of them or none. Most towns are a group by themselves. */
public record TownGroup(List<Town> towns, List<Stop> stops, List<Shipment> shipments) {
    private static final int MOST_NAMED = 4;

    /** In the order of each group's first town. A shipment with an end outside these towns is passed over. */
    public static List<TownGroup> of(List<Town> towns, Shipments shipments) {
        Map<String, Integer> townOf = new HashMap<>();
        for (int town = 0; town < towns.size(); town++) {
            for (Stop stop : towns.get(town).stops()) {
                if (!shipments.at(stop.id()).isEmpty()) {
                    townOf.put(stop.id(), town);
                }
            }
        }
        List<TownGroup> groups = new ArrayList<>();
        boolean[] grouped = new boolean[towns.size()];
        for (int first = 0; first < towns.size(); first++) {
            Town town = towns.get(first);
            if (!grouped[first]) {
                grouped[first] = true;
                groups.add(
                        townOf.isEmpty()
                                ? new TownGroup(List.of(town), town.stops(), List.of())
                                : tiedTo(town, towns, townOf, shipments, grouped));
            }
        }
        return groups;
    }

    private static TownGroup tiedTo(
            Town first, List<Town> towns, Map<String, Integer> townOf, Shipments shipments, boolean[] grouped) {
        List<Town> members = new ArrayList<>(List.of(first));
        List<Stop> stops = new ArrayList<>(first.stops());
        List<Shipment> inside = new ArrayList<>();
        for (int next = 0; next < stops.size(); next++) {
            String id = stops.get(next).id();
            for (Shipment shipment : shipments.at(id)) {
                boolean begins = shipment.from().equals(id);
                Integer other = townOf.get(begins ? shipment.to() : shipment.from());
                if (other != null && begins) {
                    inside.add(shipment);
                }
                if (other != null && !grouped[other]) {
                    grouped[other] = true;
                    members.add(towns.get(other));
                    stops.addAll(towns.get(other).stops());
                }
            }
        }
        return new TownGroup(members, stops, inside);
    }

    /** Whether every stop has a prize. */
    public boolean isOptional() {
        for (Stop stop : stops) {
            if (stop.prize().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** To begin a sentence with. */
    public String subject() {
        if (towns.size() == 1) {
            return subject(towns.get(0), null);
        }
        if (stops.size() == 2 && shipments.size() == 1) {
            return subject(shipments.get(0));
        }
        return "The chain of shipments through "
                + towns.stream().limit(MOST_NAMED).map(Town::name).collect(Collectors.joining(", "))
                + (towns.size() > MOST_NAMED ? " and " + (towns.size() - MOST_NAMED) + " more" : "");
    }

    /** A town by its name, or a stop with the town that it is in. */
    public static String subject(Town town, @Nullable Stop stop) {
        if (stop == null && town.stops().size() > 1) {
            return town.name();
        }
        Stop one = stop == null ? town.stops().get(0) : stop;
        return "S" + one.toString().substring(1) + (one.town() == null ? "" : " in " + one.town());
    }

    static String subject(Shipment shipment) {
        return "The shipment from " + shipment.from() + " to " + shipment.to();
    }
}
