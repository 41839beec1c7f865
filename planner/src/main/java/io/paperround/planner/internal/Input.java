package io.paperround.planner.internal;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.ProblemReader;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.sheet.StopsSheet;
import io.paperround.formats.internal.vroom.Vroom;
import io.paperround.formats.internal.vroom.VroomRequest;
import io.paperround.formats.internal.xml.BizkaiaXml;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request's input, read with the options that reading itself needs: the columns and the matrix. */
final class Input {
    final InputFormat format;
    final Problem problem;
    final List<StopsSheet.Column> columns;
    final @Nullable VroomRequest vroom;

    Input(Request request, Settings settings, Consumer<String> notices) {
        Source source = request.input();
        format = InputFormat.of(source);
        requireFormat(request, Option.COLUMN, InputFormat.SHEET, "a sheet");
        requireFormat(request, Option.VROOM, InputFormat.VROOM, "a VROOM request");
        Source seconds = request.file(Option.MATRIX).orElse(null);
        BiFunction<List<Depot>, List<Stop>, Travel> matrix = seconds == null
                ? null
                : (depots, stops) ->
                        Sheets.matrix(seconds, request.file(Option.DISTANCES).orElse(null), depots, stops, notices);
        vroom = format == InputFormat.VROOM ? Vroom.read(source, notices) : null;
        if (format == InputFormat.SHEET) {
            StopsSheet sheet = Sheets.stops(source, settings.columns, matrix == null, notices);
            Travel travel = matrix == null ? Travel.ESTIMATE : matrix.apply(sheet.depots(), sheet.stops());
            problem = InputFormat.fromSheet(source, sheet.depots(), sheet.stops(), travel);
            columns = sheet.columns();
            return;
        }
        columns = List.of();
        if (format == InputFormat.JSON) {
            problem = ProblemReader.read(source, matrix, notices);
            return;
        }
        Problem own = vroom == null ? benchmark(request, notices) : vroom.problem();
        problem = matrix == null
                ? own
                : own.toBuilder()
                        .travel(matrix.apply(own.depots(), own.stops()))
                        .build();
    }

    private Problem benchmark(Request request, Consumer<String> notices) {
        boolean needsCapacity = !request.has(Option.CAPACITY) && !request.has(Option.FLEET);
        return format == InputFormat.XML
                ? BizkaiaXml.read(request.input(), needsCapacity, notices)
                : format.read(request.input(), notices);
    }

    private void requireFormat(Request request, Option option, InputFormat needed, String what) {
        if (request.has(option) && format != needed) {
            throw new InputException(option + " applies only to " + what + ", and "
                    + request.input().name() + " is not one; leave it out");
        }
    }
}
