package io.paperround.internal;

import static io.paperround.internal.Legs.NO_WAY;
import static io.paperround.internal.MessageNumbers.clock;
import static io.paperround.internal.MessageNumbers.number;
import static io.paperround.internal.TownGroup.subject;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.internal.LeastDay.Tour;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The infeasibility proofs from missing legs, time and distance. Each is first tried on the direct legs, which is cheap
 * and clears nearly every town; only one that fails there is tried on true lower bounds.
 */
final class TravelInfeasibility {
    private final Problem problem;
    private final Legs legs;

    /** By profile, at full speed. */
    private final Map<Optional<String>, Least> least = new HashMap<>();

    /** Any stop's goods may hold up a start that is not flexible. */
    private final double latestReady;

    private @Nullable Set<String> sharingPlace;

    private record Least(LeastTravel seconds, LeastTravel metres) {}

    /** One stop, a town's stops, or a shipment's two in order. */
    private record Part(Supplier<String> subject, List<Stop> stops, boolean shipment) {}

    TravelInfeasibility(Problem problem, Legs legs) {
        this.problem = problem;
        this.legs = legs;
        double latest = 0;
        for (Stop stop : problem.stops()) {
            latest = Math.max(latest, stop.ready());
        }
        latestReady = latest;
    }

    /** Here and below, {@code ready} is when the goods for the trip are. */
    @Nullable
    InfeasibilityProof ofStop(Vehicle vehicle, Town town, Stop stop, double ready) {
        return find(vehicle, new Part(() -> subject(town, stop), List.of(stop), false), ready);
    }

    @Nullable
    InfeasibilityProof ofTown(Vehicle vehicle, Town town, double ready) {
        return find(vehicle, new Part(town::name, town.stops(), false), ready);
    }

    @Nullable
    InfeasibilityProof ofShipment(Vehicle vehicle, Shipment shipment, double ready) {
        List<Stop> ends = List.of(
                problem.stop(shipment.from()).orElseThrow(),
                problem.stop(shipment.to()).orElseThrow());
        return find(vehicle, new Part(() -> subject(shipment), ends, true), ready);
    }

    private @Nullable InfeasibilityProof find(Vehicle vehicle, Part part, double ready) {
        if (new Attempt(vehicle, part, true).find(ready) == null) {
            return null;
        }
        Attempt attempt = new Attempt(vehicle, part, false);
        Supplier<InfeasibilityProof> plain = attempt.find(0);
        if (plain != null) {
            return plain.get();
        }
        Supplier<InfeasibilityProof> waiting = ready > vehicle.shift().from() ? attempt.find(ready) : null;
        if (waiting == null) {
            return null;
        }
        InfeasibilityProof proof = waiting.get();
        return new InfeasibilityProof(
                "ready",
                proof.culprits(),
                proof.fact() + ". The goods for that trip are not ready before " + clock(ready),
                "have the goods ready earlier, or " + proof.fix(),
                proof.excess(),
                false);
    }

    private Least leastFor(Vehicle vehicle) {
        return least.computeIfAbsent(Optional.ofNullable(vehicle.profile()), profile -> {
            Legs own = legs.of(vehicle.toBuilder().speedFactor(1).build());
            return new Least(
                    new LeastTravel(problem, problem.travelOf(vehicle), own, false),
                    new LeastTravel(problem, problem.travelOf(vehicle), own, true));
        });
    }

    /** A stop that shares its place with another, or with a depot, may be spared its set-up. */
    private boolean sharesPlace(Stop stop) {
        if (sharingPlace == null) {
            sharingPlace = SharedPlaces.of(problem);
        }
        return sharingPlace.contains(stop.id());
    }

    private static boolean exceeds(double least, double limit) {
        return least * (1 - 1e-12) > limit + 4 * Instance.SLACK;
    }

    /** For example {@code 100 s} or {@code 2 h 5 min}. */
    private static String duration(double seconds) {
        return seconds < 600 ? number(seconds) + " s" : MessageNumbers.length(seconds);
    }

    /** In whole seconds, if that still shows it to be over the limit. */
    private static String atLeast(double seconds, double limit) {
        return "at least " + duration(Math.floor(seconds) > limit ? Math.floor(seconds) : seconds);
    }

    /** One vehicle and one part. A proof is put into words only when it is asked for. */
    private final class Attempt {
        private final Vehicle vehicle;
        private final Part part;
        private final boolean direct;
        private final Window shift;
        private final int[] places;
        private final LeastDay day;
        private final Tour tour;
        private final double work;

        /** The earliest that the vehicle can be at the stop in hand, and that its day can end. */
        private double arrival;

        private double back;

        Attempt(Vehicle vehicle, Part part, boolean direct) {
            this.vehicle = vehicle;
            this.part = part;
            this.direct = direct;
            shift = vehicle.shift();
            places = new int[part.stops.size()];
            double sum = 0;
            for (int i = 0; i < places.length; i++) {
                places[i] = legs.place(part.stops.get(i).id());
                sum += workAt(part.stops.get(i));
            }
            work = sum;
            day = new LeastDay(problem, legs, vehicle, leastFor(vehicle).seconds, vehicle.speedFactor(), direct);
            tour = day.tour(day.start(), places, part.shipment);
        }

        private double workAt(Stop stop) {
            return problem.serviceAt(stop) + (stop.setup() > 0 && (direct || !sharesPlace(stop)) ? stop.setup() : 0);
        }

        @Nullable
        Supplier<InfeasibilityProof> find(double ready) {
            if (tour.whole() == NO_WAY) {
                return this::noWay;
            }
            double working = tour.whole() + work + day.breaks(tour.whole());
            arrival = day.after(shift.from(), tour.out());
            back = Math.max(shift.from() + working, finish(shift.from(), tour));
            if (exceeds(back, shift.until())) {
                return () -> proof(
                        "shift",
                        " takes a tour of " + atLeast(back - shift.from(), shift.until() - shift.from())
                                + "; no tour fits the shift of " + vehicle.id() + ", which lasts "
                                + duration(shift.until() - shift.from()),
                        "lengthen the shift",
                        back - shift.until());
            }
            if (ready > shift.from()) {
                waitForGoods(ready);
            }
            Supplier<InfeasibilityProof> closed = places.length == 1 || part.shipment ? windows() : null;
            if (closed != null) {
                return closed;
            }
            back = Math.max(back, day.endOfBreaks());
            if (exceeds(back, shift.until())) {
                return () -> proof(
                        "shift",
                        " keeps " + finishing() + "; its shift ends at " + clock(shift.until()),
                        "end the shift later",
                        back - shift.until());
            }
            return limits(working);
        }

        private double finish(double departure, Tour from) {
            return from.whole() == NO_WAY
                    ? NO_WAY
                    : Math.max(
                            day.after(departure, from.out()) + work + from.whole() - from.out(),
                            day.after(departure, from.whole()));
        }

        /** The trip leaves from the start, or after a reload from any depot that has one. */
        private void waitForGoods(double ready) {
            double soonest = day.after(ready, tour.out());
            double soonestBack = finish(ready, tour);
            for (String depot : vehicle.maxReloads() > 0 ? vehicle.reloadsAt() : List.<String>of()) {
                Tour later = day.tour(legs.place(depot), places, part.shipment);
                soonest = Math.min(soonest, day.after(ready + vehicle.reloadSeconds(), later.out()));
                soonestBack = Math.min(soonestBack, finish(ready + vehicle.reloadSeconds(), later));
            }
            arrival = Math.max(arrival, soonest);
            back = Math.max(back, soonestBack);
        }

        private @Nullable Supplier<InfeasibilityProof> windows() {
            for (int i = 0; i < places.length; i++) {
                Stop stop = part.stops.get(i);
                double closes = stop.windows().isEmpty() ? NO_WAY : 0;
                for (Window window : stop.windows()) {
                    closes = Math.max(closes, window.until());
                }
                if (exceeds(arrival, closes + stop.lateSeconds())) {
                    double closed = closes;
                    return () -> tooLate(stop, closed);
                }
                double opens = opening(stop, closes);
                double leaves = Math.max(arrival, opens) + workAt(stop);
                boolean last = i == places.length - 1;
                double next = last ? leaves : leaves + day.along(places);
                back = Math.max(back, next + (last ? 0 : workAt(part.stops.get(1))) + tour.home());
                if (opens > arrival && exceeds(back, shift.until())) {
                    return () -> proof(
                            "window",
                            at(stop) + " cannot be served before it opens at " + clock(opens) + ", so " + vehicle.id()
                                    + " finishes at " + clock(Math.floor(back)) + " at the earliest; its shift ends at "
                                    + clock(shift.until()),
                            "open the stop earlier or end the shift later",
                            back - shift.until());
                }
                arrival = next;
            }
            return null;
        }

        /** Of the first window that the vehicle may still make. */
        private double opening(Stop stop, double closes) {
            for (Window window : stop.windows()) {
                if (window.until() == closes || !exceeds(arrival, window.until())) {
                    return window.from();
                }
            }
            return 0;
        }

        private InfeasibilityProof tooLate(Stop stop, double closes) {
            String grace =
                    stop.lateSeconds() > 0 ? ", and may be served " + duration(stop.lateSeconds()) + " late" : "";
            return proof(
                    "window",
                    at(stop) + " closes at " + clock(closes) + grace + "; " + vehicle.id() + " cannot be there before "
                            + clock(Math.floor(arrival)),
                    "keep the stop open longer or start the shift earlier",
                    arrival - closes - stop.lateSeconds());
        }

        private String at(Stop stop) {
            return part.shipment ? " needs " + stop + ", which" : "";
        }

        private String finishing() {
            boolean forBreak = back == day.endOfBreaks();
            return vehicle.id() + " out until " + clock(Math.floor(back)) + " at the earliest"
                    + (forBreak ? ", with the break that it always takes" : "");
        }

        private @Nullable Supplier<InfeasibilityProof> limits(double working) {
            double mayDrive = vehicle.maxDrivingSeconds();
            double mayWork = vehicle.maxWorkingSeconds();
            if (exceeds(tour.whole(), mayDrive)) {
                return () -> proof(
                        "max_driving",
                        " takes " + atLeast(tour.whole(), mayDrive) + " of driving; " + vehicle.id() + " may drive "
                                + duration(mayDrive),
                        "raise the limit on driving time",
                        tour.whole() - mayDrive);
            }
            if (exceeds(working, mayWork)) {
                return () -> proof(
                        "max_working",
                        " takes a tour of " + atLeast(working, mayWork) + "; " + vehicle.id() + " may work "
                                + duration(mayWork),
                        "raise the limit on working time",
                        working - mayWork);
            }
            double out = Math.max(shift.from(), latestReady);
            if (!vehicle.flexibleStart() && exceeds(back, out + mayWork)) {
                return () -> proof(
                        "max_working",
                        " keeps " + finishing() + "; it leaves " + (out > shift.from() ? "by " : "at ") + clock(out)
                                + " and may work " + duration(mayWork),
                        "raise the limit on working time, or give it a flexible start (flexibleStart)",
                        back - out - mayWork);
            }
            return vehicle.maxMetres() == NO_WAY ? null : distance();
        }

        private @Nullable Supplier<InfeasibilityProof> distance() {
            double metres = new LeastDay(problem, legs, vehicle, leastFor(vehicle).metres, 1, direct)
                    .tour(day.start(), places, part.shipment)
                    .whole();
            if (!exceeds(metres, vehicle.maxMetres())) {
                return null;
            }
            return () -> proof(
                    "max_km",
                    " takes a tour of at least " + number(Math.floor(metres / 10) / 100) + " km; " + vehicle.id()
                            + " may drive " + number(vehicle.maxMetres() / 1000) + " km",
                    "raise the distance limit",
                    metres - vehicle.maxMetres());
        }

        private InfeasibilityProof noWay() {
            String missing = " has a leg that is forbidden or has no road";
            if (part.shipment) {
                return proof("unreachable", " has no way: every one" + missing, "allow more legs", 0);
            }
            if (places.length > 1) {
                return proof(
                        "unreachable",
                        " has no way through all its " + places.length
                                + " stops in one visit: too many legs between them are forbidden or have no road",
                        "allow more legs within it",
                        0);
            }
            // The matrix may know why a stop has no legs.
            String why = problem.travelOf(vehicle) instanceof TravelMatrix matrix
                    ? matrix.offRoad().get(part.stops.get(0).id())
                    : null;
            if (why != null) {
                return proof("off_road", " " + why, "correct its coordinates or use a map with a road to it", 0);
            }
            boolean getsThere = tour.out() != NO_WAY;
            String way = getsThere
                    ? "from it to " + name(problem.endOf(vehicle))
                    : "to it from " + name(problem.startOf(vehicle));
            return proof(
                    "unreachable",
                    " is unreachable: every way " + way + missing,
                    getsThere ? "allow a leg out of it" : "allow a leg into it",
                    0);
        }

        private String name(Optional<Depot> depot) {
            return problem.depots().size() == 1 || depot.isEmpty()
                    ? "the depot"
                    : "depot \"" + depot.get().id() + "\"";
        }

        private InfeasibilityProof proof(String code, String fact, String fix, double excess) {
            return new InfeasibilityProof(code, part.stops, part.subject.get() + fact, fix, excess, false);
        }
    }
}
