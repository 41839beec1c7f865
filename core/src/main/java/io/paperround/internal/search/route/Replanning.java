package io.paperround.internal.search.route;

import io.paperround.SolveOptions;
import io.paperround.internal.Tour;
import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.EarlierPlan;
import io.paperround.internal.search.data.SearchData;
import java.util.List;

/**
 * The plan that a search starts from, which may be empty. All threads share it.
 *
 * @param mostMoves how many jobs may change their vehicle
 */
public record Replanning(EarlierPlan earlier, int mostMoves) {
    public static Replanning of(SearchData data, SolveOptions options) {
        EarlierPlan earlier = new EarlierPlan(
                data.instance, options.from().isPresent() ? options.from().get().routes() : List.of());
        earlier.releaseFirstStops(data);
        return new Replanning(earlier, options.maxMoves().orElse(Integer.MAX_VALUE));
    }

    public static Replanning none(SearchData data) {
        return of(data, SolveOptions.defaults());
    }

    public boolean applies() {
        return earlier.size() > 0;
    }

    /** The vehicle that served a job, if it is of this type; else {@link EarlierPlan#NO_VEHICLE}. */
    public int vehicleOf(int job, VehicleType type) {
        int vehicle = earlier.vehicleOf(job);
        return vehicle != EarlierPlan.NO_VEHICLE && earlier.vehicle(vehicle).kind() == type.index
                ? vehicle
                : EarlierPlan.NO_VEHICLE;
    }

    /** The {@link Tour#number} of a route's vehicle. */
    public int numberOf(SearchRoute route) {
        return route.earlierVehicle == EarlierPlan.NO_VEHICLE
                ? Tour.ANY
                : earlier.vehicle(route.earlierVehicle).number();
    }
}
