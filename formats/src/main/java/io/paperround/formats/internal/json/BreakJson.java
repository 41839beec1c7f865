package io.paperround.formats.internal.json;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Window;
import io.paperround.formats.internal.fields.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A vehicle's breaks as JSON has them. */
final class BreakJson {
    private BreakJson() {}

    static Break read(JsonIn in, Parts parts) throws IOException {
        double[] seconds = {-1};
        boolean[] always = {false};
        List<Window> windows = new ArrayList<>();
        in.object(Keys.BREAK, key -> {
            switch (key) {
                case "seconds" -> seconds[0] = parts.figure();
                case "always" -> always[0] = in.flag();
                default -> windows.addAll(in.list(parts::window));
            }
        });
        JsonIn.require(seconds[0] >= 0, "A break needs seconds, its length");
        return new Break(seconds[0], windows, always[0]);
    }

    static BreakAfterDriving readAfterDriving(JsonIn in, Parts parts) throws IOException {
        Map<String, Double> given = new HashMap<>();
        in.object(Keys.BREAK_AFTER_DRIVING, key -> given.put(key, parts.figure()));
        JsonIn.require(
                given.size() == Keys.BREAK_AFTER_DRIVING.size(),
                "A break after driving needs drivingSeconds and seconds");
        return new BreakAfterDriving(given.getOrDefault("drivingSeconds", 0.0), given.getOrDefault("seconds", 0.0));
    }

    static void write(JsonOut json, List<Break> breaks) throws IOException {
        json.startList();
        for (Break rule : breaks) {
            json.startObject();
            json.key("seconds").number(rule.seconds());
            if (!rule.windows().isEmpty()) {
                JsonValues.write(ValueType.WINDOWS, rule.windows(), json.key("windows"));
            }
            if (rule.always()) {
                json.key("always").flag(true);
            }
            json.endObject();
        }
        json.endList();
    }

    static void write(JsonOut json, BreakAfterDriving rule) throws IOException {
        json.startObject();
        json.key("drivingSeconds").number(rule.drivingSeconds());
        json.key("seconds").number(rule.seconds());
        json.endObject();
    }
}
