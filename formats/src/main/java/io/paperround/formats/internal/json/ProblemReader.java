package io.paperround.formats.internal.json;

import io.paperround.Depot;
import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Doubts;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Origins;
import io.paperround.formats.internal.Pins;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.fields.VehicleFields;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a problem in Paperround's own JSON. */
public final class ProblemReader {
    private final Problem.Builder problem = Problem.builder();
    private final Origins origins = new Origins();
    private final String file;
    private final Map<String, Integer> lineOfId = new HashMap<>();
    private final Map<Leg, Integer> forbidden = new LinkedHashMap<>();
    private List<Depot> depots = List.of();
    private List<Stop> stops = List.of();
    private List<Vehicle> fleet = List.of(VehicleFields.USUAL);
    private boolean hasStops;

    private ProblemReader(String file) {
        this.file = file;
    }

    public static Problem read(Source source, Notices notices) {
        return read(source, null, false, notices);
    }

    /**
     * Reads a problem that the caller adds to.
     *
     * @param travel takes the place of the file's, and the places then need no coordinates
     * @param hasFleet whether the caller will replace the fleet, so that stops may name vehicles that the file lacks
     */
    public static Problem read(
            Source source,
            @Nullable BiFunction<List<Depot>, List<Stop>, Travel> travel,
            boolean hasFleet,
            Notices notices) {
        ProblemReader reader = new ProblemReader(source.name());
        JsonIn.read(source, notices, in -> {
            Parts parts = new Parts(in);
            in.object(Keys.PROBLEM, key -> reader.read(key, in, parts));
        });
        Faults faults = new Faults(source);
        if (!reader.hasStops) {
            faults.add("There is no \"stops\" key; list the stops under it");
        }
        reader.forbidden.forEach((leg, line) -> {
            for (String id : List.of(leg.from(), leg.to())) {
                if (!reader.lineOfId.containsKey(id)) {
                    faults.add(line, "forbidden", id, "No stop or depot has this id");
                }
            }
        });
        faults.throwIfAny();
        if (travel != null) {
            reader.problem.travel(travel.apply(reader.depots, reader.stops));
        }
        reader.problem.depots(reader.depots).stops(reader.stops).forbidden(reader.forbidden.keySet());
        reader.problem.fleet(hasFleet ? Pins.withStandIns(reader.fleet, reader.stops) : reader.fleet);
        reader.stops.forEach(stop -> reader.origins.add(stop, reader.file, reader.lineOfId.getOrDefault(stop.id(), 0)));
        Problem problem = reader.origins.build(reader.problem, source);
        Doubts.aboutTowns(problem, notices);
        Doubts.aboutCapacities(problem, notices);
        Doubts.aboutPeakTimes(problem, notices);
        return problem;
    }

    private void read(String key, JsonIn in, Parts parts) throws IOException {
        switch (key) {
            case "$schema" -> in.text();
            case "format" -> in.format(ProblemWriter.FORMAT);
            case "name" -> problem.name(in.text());
            case "day" -> problem.day(in.text());
            case "titles" -> problem.titles(in.list(() -> title(in)));
            case "depots" -> depots = in.list(() -> new PlaceReader(in, parts, lineOfId).depot());
            case "stops" -> {
                hasStops = true;
                stops = in.list(() -> new PlaceReader(in, parts, lineOfId).stop());
            }
            case "fleet" ->
                fleet = in.list(() -> {
                    int line = in.line();
                    Vehicle vehicle = new VehicleReader().read(in, parts);
                    origins.add(vehicle, file, line);
                    return vehicle;
                });
            case "travel" -> problem.travel(new TravelReader(in, parts).read());
            case "profiles" -> in.entries(name -> problem.profile(name, new TravelReader(in, parts).read()));
            case "shipments" -> problem.shipments(in.list(() -> shipment(in, parts)));
            case "peaks" -> problem.peaks(in.list(parts::peak));
            case "peakRule" -> problem.peakRule(in.choice(Peak.Rule.values()));
            case "forbidden" -> in.array(() -> readLeg(in));
            case "service" -> problem.defaultService(parts.figure());
            case "townRule" -> problem.townRule(in.choice(Town.Rule.values()));
            case "usesEveryVehicle" -> problem.usesEveryVehicle(in.flag());
            default -> throw new IllegalStateException(key);
        }
    }

    private static Title title(JsonIn in) throws IOException {
        String[] name = {""};
        int[] bundle = {0};
        in.object(Keys.TITLE, key -> {
            if (key.equals("name")) {
                name[0] = in.id();
            } else {
                bundle[0] = in.integer();
            }
        });
        return new Title(name[0], bundle[0]);
    }

    private Shipment shipment(JsonIn in, Parts parts) throws IOException {
        int line = in.line();
        Map<String, String> ends = new HashMap<>();
        Load[] amount = {Load.NONE};
        in.object(Keys.SHIPMENT, key -> {
            if (key.equals("amount")) {
                amount[0] = parts.load();
            } else {
                ends.put(key, in.id());
            }
        });
        JsonIn.require(ends.size() == Keys.LEG.size(), "A shipment needs from and to, each the id of a stop");
        Shipment shipment = new Shipment(ends.getOrDefault("from", ""), ends.getOrDefault("to", ""), amount[0]);
        origins.add(shipment, file, line);
        return shipment;
    }

    private void readLeg(JsonIn in) throws IOException {
        Map<String, String> ends = new HashMap<>();
        in.object(Keys.LEG, key -> ends.put(key, in.id()));
        JsonIn.require(ends.size() == Keys.LEG.size(), "A forbidden leg needs from and to");
        forbidden.put(new Leg(ends.getOrDefault("from", ""), ends.getOrDefault("to", "")), in.line());
    }
}
