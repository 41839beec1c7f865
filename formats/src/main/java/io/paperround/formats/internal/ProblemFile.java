package io.paperround.formats.internal;

import io.paperround.Depot;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.formats.internal.json.ProblemReader;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.formats.internal.sheet.StopsSheet;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.vroom.Vroom;
import io.paperround.formats.internal.vroom.VroomRequest;
import io.paperround.formats.internal.vrplib.Solomon;
import io.paperround.formats.internal.vrplib.Vrplib;
import io.paperround.formats.internal.xml.BizkaiaXml;
import io.paperround.internal.Notices;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A problem as its file gives it, in any format. The library and the planner both read through here.
 *
 * @param columns how each column was read; empty unless the file is a sheet
 * @param vroom the request in VROOM's own terms, if it came in them
 * @param isOneCity whether the stops share one town only because a column of their address says so
 */
public record ProblemFile(
        InputFormat format,
        Problem problem,
        List<StopsSheet.Column> columns,
        @Nullable VroomRequest vroom,
        boolean isOneCity) {

    /**
     * What the caller supplies that changes how a file is read.
     *
     * @param sheet how to read a sheet
     * @param travel takes the place of the file's, so that a sheet or JSON needs no coordinates
     * @param hasCapacity whether the caller will set the capacity, so that XML need not give one
     * @param hasFleet whether the caller will replace the fleet, so that stops may name vehicles that the file lacks
     */
    public record Supplied(
            SheetOptions sheet,
            @Nullable BiFunction<List<Depot>, List<Stop>, Travel> travel,
            boolean hasCapacity,
            boolean hasFleet) {
        public Supplied(
                SheetOptions sheet, @Nullable BiFunction<List<Depot>, List<Stop>, Travel> travel, boolean hasCapacity) {
            this(sheet, travel, hasCapacity, false);
        }
    }

    /** The same file with another problem in it. */
    public ProblemFile with(Problem other) {
        return new ProblemFile(format, other, columns, vroom, isOneCity);
    }

    public static ProblemFile read(Source source, InputFormat format, Supplied supplied, Notices notices) {
        return switch (format) {
            case SHEET -> sheet(source, supplied, notices);
            case JSON ->
                new ProblemFile(
                        format,
                        ProblemReader.read(source, supplied.travel(), supplied.hasFleet(), notices),
                        List.of(),
                        null,
                        false);
            case VROOM -> {
                VroomRequest request = Vroom.read(source, notices);
                yield withTravel(format, request.problem(), request, supplied);
            }
            case XML -> withTravel(format, BizkaiaXml.read(source, !supplied.hasCapacity(), notices), null, supplied);
            case VRPLIB -> withTravel(format, Vrplib.read(source, notices), null, supplied);
            case SOLOMON -> withTravel(format, Solomon.read(source, notices), null, supplied);
        };
    }

    private static ProblemFile sheet(Source source, Supplied supplied, Notices notices) {
        BiFunction<List<Depot>, List<Stop>, Travel> travel = supplied.travel();
        StopsSheet sheet = Sheets.stops(source, supplied.sheet(), travel == null, notices);
        // The stops that a vehicle starts with are timed as soon as the problem is built.
        WorkingDays days = new WorkingDays(sheet.fleet());
        Set<String> first =
                sheet.fleet().stream().flatMap(van -> van.startsWith().stream()).collect(Collectors.toSet());
        Problem.Builder problem = Problem.builder()
                .name(source.stem())
                .depots(sheet.depots())
                .stops(sheet.stops().stream()
                        .map(stop -> first.contains(stop.id()) ? days.hours(stop) : stop)
                        .toList())
                .shipments(sheet.shipments())
                .fleet(supplied.hasFleet() ? Pins.withStandIns(sheet.fleet(), sheet.stops()) : sheet.fleet())
                .day(sheet.day())
                .titles(sheet.titles())
                .travel(travel == null ? sheet.travel() : travel.apply(sheet.depots(), sheet.stops()));
        boolean isOneCity = !supplied.sheet().literal()
                && supplied.sheet().columns().stream()
                        .noneMatch(choice -> choice.field().equals("town"))
                && sheet.columns().stream()
                        .anyMatch(column -> "town".equals(column.field())
                                && !column.header().equalsIgnoreCase("town"))
                && sheet.stops().stream().map(Stop::town).distinct().count() == 1;
        return new ProblemFile(
                InputFormat.SHEET, sheet.origins().build(problem, source), sheet.columns(), null, isOneCity);
    }

    private static ProblemFile withTravel(
            InputFormat format, Problem own, @Nullable VroomRequest vroom, Supplied supplied) {
        BiFunction<List<Depot>, List<Stop>, Travel> travel = supplied.travel();
        Problem problem = travel == null
                ? own
                : own.toBuilder()
                        .travel(travel.apply(own.depots(), own.stops()))
                        .build();
        return new ProblemFile(format, problem, List.of(), vroom, false);
    }

    /**
     * The problem with this fleet, and with hours by the clock on the days that it works. A sheet's hours are always by
     * the clock. JSON counts from one midnight, which stands unless the shifts that it was meant for are replaced.
     */
    public Problem.Builder drivenBy(List<Vehicle> fleet, boolean newShifts, Notices notices) {
        Problem.Builder driven = problem.toBuilder().fleet(fleet);
        if (format != InputFormat.SHEET && !(format == InputFormat.JSON && newShifts)) {
            return driven;
        }
        if (isOneCity
                && driven.townRule(Town.Rule.SPLIT_OVERSIZED).build().towns().size() > 1) {
            notices.note(
                    "one-city",
                    "All the stops are in " + problem.stops().get(0).town()
                            + ", which no one van can serve, so it is divided");
        } else {
            driven.townRule(problem.townRule());
        }
        WorkingDays days = new WorkingDays(fleet);
        if (problem.stops().stream().flatMap(stop -> stop.windows().stream()).anyMatch(days::isNightDeadline)) {
            notices.warn(
                    "night-deadline",
                    "Stops that give only a closing time, or open at 00:00, may be served before midnight;"
                            + " to make a van wait for one, let it open at 00:01");
        }
        return driven.stops(problem.stops().stream().map(days::hours).toList()).peaks(days.peaks(problem.peaks()));
    }
}
