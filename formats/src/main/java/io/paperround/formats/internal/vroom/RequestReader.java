package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.vroom.Values.refuseUnless;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.SolveOptions;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Doubts;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.JsonIn;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a VROOM request into a problem. */
final class RequestReader {
    static final List<String> KEYS =
            List.of("vehicles", "jobs", "shipments", "matrices", "matrix", "options", "peaks", "forbidden_legs");
    static final List<String> OPTIONS = List.of("g", "c", "t", "x", "l");

    private final Notices notices;
    private final Matrices matrices = new Matrices();
    private final Extensions extensions = new Extensions();
    private List<VehicleEntry> vehicles = List.of();
    private List<JobEntry> jobs = List.of();
    private List<ShipmentEntry> shipments = List.of();
    private Optional<Duration> timeLimit = Optional.empty();
    private Optional<Integer> threads = Optional.empty();
    private boolean geometry;

    private RequestReader(Notices notices) {
        this.notices = notices;
    }

    static VroomRequest read(Source source, Notices notices) {
        RequestReader reader = new RequestReader(notices);
        JsonIn.read(source, notices, in -> {
            Values values = new Values(in);
            in.object(KEYS, key -> reader.read(key, in, values));
        });
        Faults faults = new Faults(source);
        new RequestChecks(faults, reader.matrices, reader.geometry)
                .check(reader.vehicles, reader.tasks(), reader.shipments);
        return faults.finish(reader::request);
    }

    private void read(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "vehicles" -> vehicles = in.list(() -> VehicleEntry.read(in, values));
            case "jobs" -> jobs = in.list(() -> JobEntry.read(in, values, Task.JOB));
            case "shipments" -> shipments = in.list(() -> ShipmentEntry.read(in, values));
            case "matrices" -> matrices.readProfiles(in, values);
            case "matrix" -> matrices.readDurations(in, values);
            case "options" -> in.object(OPTIONS, option -> readOption(option, in, values));
            case "peaks" -> extensions.readPeaks(in, values);
            default -> extensions.readLegs(in, values);
        }
    }

    /** Threads and time are tried on the solver's builder here, so that its refusal gets a line. */
    private void readOption(String key, JsonIn in, Values values) throws IOException {
        switch (key) {
            case "g" -> geometry = in.flag();
            case "c" -> refuseUnless(!in.flag(), "plan mode (options.c)", "paperround check prices a given plan");
            case "t" -> {
                threads = Optional.of(values.index());
                SolveOptions.builder().threads(threads.get());
            }
            case "l" -> {
                timeLimit = Optional.of(Duration.ofMillis(Math.round(in.number() * 1000)));
                SolveOptions.builder().timeLimit(timeLimit.get());
            }
            default ->
                notices.warn(
                        "exploration-unused",
                        "options.x is " + values.whole() + ", but only the time limit, options.l, sets"
                                + " how hard Paperround searches.");
        }
    }

    private List<JobEntry> tasks() {
        return Stream.concat(jobs.stream(), shipments.stream().flatMap(shipment -> shipment.ends().stream()))
                .toList();
    }

    private VroomRequest request() {
        Map<VroomLocation, String> depots = new LinkedHashMap<>();
        Map<String, VroomRequest.Labels> labels = new HashMap<>();
        String mainProfile = vehicles.get(0).profile;
        List<Vehicle> fleet = new ArrayList<>();
        for (VehicleEntry entry : vehicles) {
            fleet.add(entry.vehicle(mainProfile, place -> depotAt(place, depots)));
            labels.put(entry.id, entry.labels());
        }
        Problem.Builder problem =
                Problem.builder().fleet(fleet).peaks(extensions.peaks()).forbidden(extensions.forbidden(fleet));
        Map<String, Integer> rows = new LinkedHashMap<>();
        depots.forEach((place, id) -> {
            problem.depot(new Depot(id, "", place.location()));
            Optional.ofNullable(place.index()).ifPresent(index -> rows.put(id, index));
        });
        for (JobEntry job : tasks()) {
            problem.stop(job.stop());
            Optional.ofNullable(job.place.index())
                    .ifPresent(index -> rows.put(job.task().stopId(), index));
        }
        shipments.forEach(entry -> problem.shipment(entry.shipment()));
        for (String profile : matrices.isGiven() ? matrices.profiles() : Set.<String>of()) {
            if (profile.equals(mainProfile)) {
                problem.travel(matrices.travel(profile, rows));
            } else if (vehicles.stream().anyMatch(vehicle -> vehicle.profile.equals(profile))) {
                problem.profile(profile, matrices.travel(profile, rows));
            } else {
                notices.note(
                        "profile-unused", "No vehicle has the profile " + profile + ", so its matrices are not used.");
            }
        }
        jobs.stream()
                .filter(JobEntry::overridesAmount)
                .findFirst()
                .ifPresent(job -> notices.warn(
                        "amount-unused",
                        "Where a job has delivery or pickup, as job " + job.id
                                + " does, its obsolete amount is not used."));
        Problem built = problem.build();
        Doubts.aboutTowns(built, notices);
        return new VroomRequest(built, timeLimit, threads, geometry, labels, matrices.isGiven());
    }

    /** Each place where a vehicle starts or ends is a depot: depot, depot2, depot3 and so on. */
    private static String depotAt(VroomLocation place, Map<VroomLocation, String> depots) {
        String next = depots.isEmpty() ? "depot" : "depot" + (depots.size() + 1);
        return depots.computeIfAbsent(place, unused -> next);
    }
}
