package io.paperround.formats.internal.json;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Window;
import io.paperround.formats.internal.Clocks;
import io.paperround.internal.Require;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Reads the small values that stops, vehicles and the problem have in common. */
final class Parts {
    private final JsonIn in;
    private final Map<BigDecimal, Load> plainLoads = new HashMap<>();

    Parts(JsonIn in) {
        this.in = in;
    }

    /** A number of units, or an object of amounts by dimension. */
    Load load() throws IOException {
        if (!in.isObject()) {
            return plainLoads.computeIfAbsent(in.decimal(), units -> Load.NONE.with(Load.UNITS, units));
        }
        Load[] load = {Load.NONE};
        in.entries(dimension -> load[0] = load[0].with(dimension, in.decimal()));
        return load[0];
    }

    double figure() throws IOException {
        double number = in.number();
        require(Require.isFigure(number), "Give a number from 0 to 1,000,000,000,000");
        return number;
    }

    Window window() throws IOException {
        if (in.isText()) {
            return Clocks.shift(in.text());
        }
        Map<String, Double> ends = new HashMap<>();
        in.object(Keys.WINDOW, key -> ends.put(key, time()));
        return new Window(ends.getOrDefault("from", 0.0), ends.getOrDefault("until", Double.POSITIVE_INFINITY));
    }

    Peak peak() throws IOException {
        if (in.isText()) {
            return Clocks.peak(in.text());
        }
        Map<String, Double> given = new HashMap<>();
        in.object(Keys.PEAK, key -> given.put(key, key.equals("factor") ? in.number() : time()));
        require(given.size() == Keys.PEAK.size(), "A peak needs from, until and factor");
        return new Peak(
                given.getOrDefault("from", 0.0), given.getOrDefault("until", 0.0), given.getOrDefault("factor", 1.0));
    }

    double time() throws IOException {
        return in.isText() ? Clocks.time(in.text()) : figure();
    }
}
