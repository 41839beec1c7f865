package io.paperround.formats.internal.sheet.stops;

import io.paperround.Location;
import io.paperround.formats.internal.sheet.options.SheetOptions;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Locations;
import io.paperround.formats.internal.sheet.table.PlacePair;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.Degrees;
import io.paperround.formats.internal.sheet.values.Measured;
import io.paperround.formats.internal.sheet.words.Land;
import io.paperround.formats.internal.sheet.words.Term;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that say where each stop is, and any that give the depot in every row. */
public final class PlaceColumns {
    /** Degrees: x and y that spread wider are more likely a plane than a round. */
    private static final double WIDEST_ROUND = 15;

    private final Table table;
    private final Header header;
    private final Findings findings;
    private final Location.@Nullable LatLon hint;

    private final List<PlacePair> stops = new ArrayList<>();

    private boolean plane;
    private @Nullable PlacePair depot;

    private PlaceColumns(Table table, SheetOptions options, boolean required) {
        this.table = table;
        header = table.header();
        findings = table.findings();
        plane = options.plane() || header.has("x") || header.has("y");
        hint = options.depots().stream()
                .filter(text -> text.contains(".") && Degrees.isPair(text))
                .map(text -> Degrees.halves(text).stream()
                        .mapToDouble(Degrees::figure)
                        .toArray())
                .filter(figures -> figures.length == 2 && Math.abs(figures[0]) <= 90 && Math.abs(figures[1]) <= 180)
                .map(figures -> Location.latLon(figures[0], figures[1]))
                .findFirst()
                .orElse(null);
        int faults = findings.faultCount();
        named();
        if (!table.isLiteral()) {
            guess(required);
        }
        if (stops.isEmpty() && findings.faultCount() == faults && (required || header.isOverridden("lat"))) {
            lack();
        }
    }

    public static Locations find(Table table, SheetOptions options, boolean required) {
        PlaceColumns found = new PlaceColumns(table, options, required);
        return new Locations(table, found.stops, found.depot, found.plane);
    }

    /** Whether the header alone, or the cells, show any places. */
    public static boolean showsAny(Header header) {
        return (header.has("lat") && header.has("lon"))
                || Stream.of("coordinates", "lon_lat", "x").anyMatch(header::has)
                || !PlacePair.among(header.all(), false).isEmpty()
                || unnamed(header) != null;
    }

    private void named() {
        for (List<String> fields : List.of(List.of("y", "x"), List.of("lat", "lon"))) {
            if (header.has(fields.get(0)) && header.has(fields.get(1))) {
                stops.add(new PlacePair(
                        header.get(header.column(fields.get(0))),
                        header.get(header.column(fields.get(1))),
                        plane ? PlacePair.Form.PLANE : PlacePair.Form.DEGREES));
            }
        }
        for (String field : List.of("coordinates", "lon_lat")) {
            if (header.has(field)) {
                Column cell = header.get(header.column(field));
                stops.add(new PlacePair(
                        cell, cell, field.equals("lon_lat") ? PlacePair.Form.CELL_LON_FIRST : PlacePair.Form.CELL));
            }
        }
    }

    private void guess(boolean required) {
        boolean chosen =
                stops.stream().anyMatch(pair -> header.isChosen(pair.north().index()));
        if (!chosen) {
            doubtNamed();
        }
        List<PlacePair> pairs = new ArrayList<>(PlacePair.among(candidates(), plane));
        if (!plane && pairs.stream().anyMatch(pair -> pair.north().mostly(Degrees::isPrecise))) {
            // In German and Dutch a parcel has a "latitude" and a "longitude" too.
            pairs.removeIf(pair -> pair.form() == PlacePair.Form.DEGREES
                    && pair.north().isWhole()
                    && pair.east().isWhole());
        }
        Collections.sort(pairs, Comparator.comparing(pair -> (pair.form() == PlacePair.Form.PLANE) != plane));
        if (stops.isEmpty() && !pairs.isEmpty()) {
            choose(pairs, required);
        } else if (stops.isEmpty()) {
            PlacePair figures = plane || !required ? null : unnamed(header);
            if (figures != null) {
                take(figures, true);
            }
        } else if (!chosen && !plane) {
            take(stops.remove(0), true);
        }
        for (PlacePair pair : pairs) {
            boolean open = header.field(pair.north().index()) == null
                    && header.field(pair.east().index()) == null;
            if (open && !stops.isEmpty() && depot == null && pair.isConstant() && isDepots(pair)) {
                depot = plane ? pair : pair.inDegrees(hint);
                depot.assign(header, "depot_");
            } else if (open) {
                List.of(pair.north(), pair.east()).forEach(header::setAside);
                if (!stops.isEmpty()
                        && pair.has(Term.ORIGIN, Term.DESTINATION, Term.COLLECT, Term.DELIVER, Term.DEPOT)) {
                    findings.warn(
                            "second-place",
                            "the places in " + pair
                                    + " are not visited; for a load from one to the other, give each a row and link them by ship_to");
                }
            }
        }
    }

    /** A lone "LAT" may be the latest arrival time, and with a plane asked for, x and y come before degrees. */
    private void doubtNamed() {
        Column lat = header.has("lat") ? header.get(header.column("lat")) : null;
        boolean outdone = lat != null
                && lat.isWhole()
                && !header.open(column -> column.has(Term.LATITUDE) && column.mostly(Degrees::isPrecise))
                        .isEmpty();
        boolean hasPoints = plane
                && !header.open(column -> column.has(Term.X, Term.EASTING) && column.isNumeric())
                        .isEmpty();
        if (outdone || hasPoints) {
            stops.clear();
            Stream.of("lat", "lon", "coordinates")
                    .filter(header::has)
                    .map(header::column)
                    .toList()
                    .forEach(header::release);
            if (outdone && lat != null) {
                header.setAside(lat);
            }
        }
    }

    /** Half of a pair may have a listed header, or be the user's choice, and the other half not. */
    private List<Column> candidates() {
        List<Column> columns = new ArrayList<>(header.open());
        if (stops.isEmpty()) {
            Stream.of("lat", "lon").filter(header::has).forEach(field -> columns.add(header.get(header.column(field))));
        }
        return columns;
    }

    private boolean isDepots(PlacePair pair) {
        return pair.has(Term.DEPOT, Term.ORIGIN, Term.BASE, Term.COLLECT)
                || (table.rows().size() > 2 && !stops.get(0).isConstant() && !pair.has(Term.VEHICLE, Term.DRIVER));
    }

    private void choose(List<PlacePair> pairs, boolean required) {
        boolean onPlane = pairs.get(0).form() == PlacePair.Form.PLANE;
        List<PlacePair> alike = pairs.stream()
                .filter(pair -> (pair.form() == PlacePair.Form.PLANE) == onPlane)
                .toList();
        List<PlacePair> varying =
                alike.stream().filter(pair -> !pair.isConstant()).toList();
        if (varying.isEmpty()) {
            varying = List.of(Collections.min(
                    alike, Comparator.comparing(pair -> pair.has(Term.DEPOT, Term.ORIGIN, Term.COLLECT))));
        }
        PlacePair first = varying.get(0);
        PlacePair rival = varying.stream()
                .skip(1)
                .filter(pair -> pair.isOneCell() == first.isOneCell() || first.has(Term.ORIGIN, Term.COLLECT))
                .filter(pair -> !pair.north().cells().equals(first.north().cells()))
                .findFirst()
                .orElse(null);
        if (rival == null) {
            take(first, required);
        } else if (required) {
            boolean trips = Stream.of(first, rival)
                    .anyMatch(pair -> pair.has(Term.ORIGIN, Term.DESTINATION, Term.COLLECT, Term.DELIVER));
            findings.ask(
                    "two-places",
                    null,
                    "each row has two places, in " + first + " and in " + rival
                            + (trips
                                    ? " (for a load from one to the other, give each a row and link them by ship_to)"
                                    : "")
                            + "; to visit only the second, give ",
                    settings(rival),
                    "; for the first, ",
                    settings(first));
        }
    }

    private void take(PlacePair found, boolean required) {
        PlacePair pair = plane ? found : found.inDegrees(hint);
        boolean points = !plane && found.form() == PlacePair.Form.PLANE;
        if (points && !passesForDegrees(pair)) {
            if (required) {
                askPlane(found);
            }
            return;
        }
        stops.add(0, pair);
        boolean turned = pair.isOneCell()
                ? pair.form() == PlacePair.Form.CELL_LON_FIRST
                : pair.north().index() != found.north().index();
        if (points) {
            findings.note(
                    "degrees-assumed",
                    pair.east() + " is read as the longitude and " + pair.north()
                            + " as the latitude; if they are on a plane, give ",
                    Setting.of("plane"));
        } else if (turned && !pair.isOneCell() && found.has(Term.LATITUDE)) {
            findings.warn(
                    "headers-swapped",
                    "by its figures " + found.north() + " is read as the longitude, and " + found.east()
                            + " as the latitude");
        } else if (!plane && !pair.isOneCell() && Land.isSwapped(pair.middle()[0], pair.middle()[1], null)) {
            findings.warn(
                    "headers-swapped",
                    "the stops seem to be at sea; if latitude and longitude are swapped, give ",
                    settings(pair.swapped()));
        }
        boolean same = !turned
                && header.field(pair.north().index()) != null
                && header.field(pair.east().index()) != null;
        if (!same) {
            List.of(pair.north(), pair.east()).forEach(column -> header.release(column.index()));
            pair.assign(header, "");
        }
    }

    private void askPlane(PlacePair pair) {
        double[] middle = pair.middle();
        if (Math.abs(middle[0]) > 180 || Math.abs(middle[1]) > 180) {
            findings.ask(
                    "plane-or-degrees",
                    null,
                    pair + " are not degrees; to plan on them as they are, give ",
                    Setting.of("plane"));
        } else {
            findings.ask(
                    "plane-or-degrees",
                    null,
                    "are " + pair + " degrees? If they are on a plane, give ",
                    Setting.of("plane"),
                    "; if they are degrees, ",
                    settings(pair));
        }
    }

    private static boolean passesForDegrees(PlacePair pair) {
        double[] middle = pair.middle();
        return Stream.of(pair.north(), pair.east())
                        .allMatch(column -> column.mostly(Degrees::isPrecise) && spread(column) <= WIDEST_ROUND)
                && Land.isAt(middle[0], middle[1]);
    }

    /** Between the tenths at either end, so that a stray place does not count. */
    private static double spread(Column column) {
        double[] figures =
                column.numbers().stream().mapToDouble(Measured::value).sorted().toArray();
        return figures.length == 0
                ? 0
                : figures[figures.length - 1 - figures.length / 10] - figures[figures.length / 10];
    }

    /** Two columns side by side that have no telling header, but hold fine degrees of one region. */
    private static @Nullable PlacePair unnamed(Header header) {
        List<Column> fine =
                header.open(column -> !column.has(Term.MONEY, Term.DISTANCE, Term.FIGURE, Term.WEIGHT, Term.VOLUME)
                        && column.mostly(Degrees::isPrecise));
        for (int at = 1; at < fine.size(); at++) {
            PlacePair pair = new PlacePair(fine.get(at - 1), fine.get(at), PlacePair.Form.DEGREES);
            boolean isFine = pair.north().any(cell -> cell.matches(".*[.,]\\d{3,}"))
                    || pair.north().cells().size() < 3;
            if (fine.get(at).index() == fine.get(at - 1).index() + 1
                    && isFine
                    && passesForDegrees(pair.inDegrees(null))) {
                return pair;
            }
        }
        return null;
    }

    private List<Object> settings(PlacePair pair) {
        return pair.isOneCell()
                ? List.of(header.setting("coordinates", pair.north()))
                : List.of(
                        header.setting(plane ? "y" : "lat", pair.north()),
                        " and ",
                        header.setting(plane ? "x" : "lon", pair.east()));
    }

    private void lack() {
        List<Column> addresses = header.open(column -> column.has(Term.ADDRESS));
        String north = plane ? "y" : "lat";
        String east = plane ? "x" : "lon";
        boolean half = header.has(north) != header.has(east);
        if (half && (addresses.isEmpty() || header.isOverridden(north) || header.isOverridden(east))) {
            String field = header.has(north) ? east : north;
            header.require(field, "add it, or name it with ", header.setting(field, "HEADER"));
            return;
        }
        findings.ask(
                "no-coordinates",
                null,
                "there are no coordinates among " + header.titles() + ". Paperround does not look up addresses"
                        + (addresses.isEmpty()
                                ? ""
                                : ", so run " + addresses.get(0)
                                        + " through a geocoder and add its latitude and longitude")
                        + ". If the sheet has them, give ",
                header.setting(north, "HEADER"),
                " and ",
                header.setting(east, "HEADER"),
                "; or give travel times with ",
                Setting.of("matrix"));
    }
}
