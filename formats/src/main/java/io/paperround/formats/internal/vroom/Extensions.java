package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;
import static io.paperround.formats.internal.vroom.Step.END;
import static io.paperround.formats.internal.vroom.Step.START;

import io.paperround.Leg;
import io.paperround.Peak;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.json.JsonIn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Paperround adds at the top of a request: peaks and forbidden legs. */
final class Extensions {
    static final List<String> PEAK = List.of("time_window", "factor");
    static final List<String> LEG = List.of("from", "to");

    private List<Peak> peaks = List.of();
    private List<Leg> legs = List.of();

    void readPeaks(JsonIn in, Values values) throws IOException {
        peaks = in.list(() -> {
            List<Window> when = new ArrayList<>();
            List<Double> factor = new ArrayList<>();
            in.object(PEAK, key -> {
                if (key.equals("factor")) {
                    factor.add(in.number());
                } else {
                    when.add(values.window());
                }
            });
            require(!when.isEmpty() && !factor.isEmpty(), "A peak needs a time_window and a factor");
            return new Peak(when.get(0).from(), Math.min(when.get(0).until(), (double) Values.LARGEST), factor.get(0));
        });
    }

    void readLegs(JsonIn in, Values values) throws IOException {
        legs = in.list(() -> {
            Map<String, String> ends = new HashMap<>();
            in.object(LEG, key -> {
                String depot = key.equals("from") ? START : END;
                require(!in.isText() || in.text().equals(depot), "Give a job's id, or \"" + depot + "\"");
                ends.put(key, in.isText() ? depot : values.id());
            });
            require(ends.size() == LEG.size(), "A forbidden leg needs from and to");
            return new Leg(ends.getOrDefault("from", START), ends.getOrDefault("to", END));
        });
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** With {@code start} and {@code end} spelled out as the depots of every vehicle. */
    List<Leg> forbidden(List<Vehicle> fleet) {
        List<String> starts = depots(fleet, Vehicle::start);
        List<String> ends = depots(fleet, Vehicle::end);
        List<Leg> forbidden = new ArrayList<>();
        for (Leg leg : legs) {
            for (String from : leg.from().equals(START) ? starts : List.of(leg.from())) {
                for (String to : leg.to().equals(END) ? ends : List.of(leg.to())) {
                    forbidden.add(new Leg(from, to));
                }
            }
        }
        return forbidden;
    }

    private static List<String> depots(List<Vehicle> fleet, Function<Vehicle, @Nullable String> side) {
        return fleet.stream().map(side).filter(Objects::nonNull).distinct().toList();
    }
}
