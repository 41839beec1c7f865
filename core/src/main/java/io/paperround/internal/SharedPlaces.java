package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the stops and depots for which {@link Legs#isSamePlace} holds with some other, under any profile. */
public final class SharedPlaces {
    private SharedPlaces() {}

    public static Set<String> of(Problem problem) {
        List<Waypoint> places = new ArrayList<>();
        problem.stops().forEach(stop -> places.add(Waypoint.of(stop)));
        problem.depots().forEach(depot -> places.add(Waypoint.of(depot)));
        Set<String> sharing = new HashSet<>();
        addAlike(places, Waypoint::location, sharing);
        List<Travel> travels = new ArrayList<>(problem.profiles().values());
        travels.add(problem.travel());
        for (Travel travel : travels) {
            if (travel instanceof TravelMatrix matrix) {
                addAlike(places, place -> matrix.rows().get(place.id()), sharing);
            }
        }
        return sharing;
    }

    private static void addAlike(
            List<Waypoint> places, Function<Waypoint, @Nullable Object> keyOf, Set<String> sharing) {
        Map<Object, String> first = new HashMap<>();
        for (Waypoint place : places) {
            Object key = keyOf.apply(place);
            String other = key == null ? null : first.putIfAbsent(key, place.id());
            if (other != null) {
                sharing.addAll(List.of(other, place.id()));
            }
        }
    }
}
