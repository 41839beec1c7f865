package io.paperround.formats.internal;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.formats.internal.json.ProblemReader;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.sheet.StopsSheet;
import io.paperround.formats.internal.vroom.Vroom;
import io.paperround.formats.internal.vrplib.Vrplib;
import io.paperround.formats.internal.xml.BizkaiaXml;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The forms that a problem comes in, told from the content and never from the name. */
public enum InputFormat {
    SHEET,
    JSON,
    VROOM,
    XML,
    VRPLIB;

    private static final Pattern VRPLIB_LINE =
            Pattern.compile("(?im)^\\h*((DIMENSION|EDGE_WEIGHT_TYPE)\\h*:\\h*\\S*|[A-Z_]+_SECTION)\\h*$");

    private static final Pattern PLAN_KEY = Pattern.compile("\"routes\"\\s*:\\s*\\[");

    public static InputFormat of(Source source) {
        String opening = source.opening().stripLeading();
        if (source.isZip()) {
            return SHEET;
        } else if (isJson(opening)) {
            if (PLAN_KEY.matcher(opening).find()) {
                throw source.refusal("This is a plan, not a problem; give the file that it was made from");
            }
            return Vroom.detect(source) ? VROOM : JSON;
        } else if (opening.startsWith("<")) {
            return XML;
        }
        return VRPLIB_LINE.matcher(opening).find() ? VRPLIB : SHEET;
    }

    /**
     * A sheet's title may start with a bracket too, so a list must go on as JSON does. An object under a comment or a
     * code fence is JSON with a mistake, which the JSON reader can name.
     */
    static boolean isJson(String opening) {
        return opening.startsWith("{") || opening.matches("(?s)(\\[\\s*[\\[\\]{\"]|(//|/\\*|```)[^\n]*\n\\s*\\{).*");
    }

    /** The problem as the file alone gives it. */
    public Problem read(Source source, Consumer<String> notices) {
        return switch (this) {
            case SHEET -> {
                StopsSheet sheet = Sheets.stops(source, Map.of(), true, notices);
                yield fromSheet(source, sheet.depots(), sheet.stops(), Travel.ESTIMATE);
            }
            case JSON -> ProblemReader.read(source, notices);
            case VROOM -> Vroom.read(source, notices).problem();
            case XML -> BizkaiaXml.read(source, notices);
            case VRPLIB -> Vrplib.read(source, notices);
        };
    }

    /** A sheet of stops says nothing of the fleet, so it gets as many vans as it needs, of any size. */
    public static Problem fromSheet(Source source, List<Depot> depots, List<Stop> stops, Travel travel) {
        return new Faults(source)
                .finish(() -> Problem.builder()
                        .name(source.stem())
                        .depots(depots)
                        .stops(stops)
                        .vehicle(Vehicle.builder("van").build())
                        .travel(travel)
                        .build());
    }
}
