package io.paperround.formats.internal.json;

import java.util.List;

/** The keys of each object in a problem. A test holds {@code docs/problem.schema.json} to these lists. */
final class Keys {
    static final List<String> PROBLEM = List.of(
            "$schema",
            "format",
            "name",
            "depots",
            "stops",
            "fleet",
            "shipments",
            "travel",
            "profiles",
            "peaks",
            "peakRule",
            "forbidden",
            "service",
            "townRule",
            "usesEveryVehicle",
            "day",
            "titles");
    static final List<String> DEPOT = List.of("id", "name", "lat", "lon", "x", "y");
    static final List<String> STOP = JsonFields.STOP.keysAfter(DEPOT);
    static final List<String> VEHICLE = JsonFields.VEHICLE.keysAfter(List.of("id"));
    static final List<String> TITLE = List.of("name", "bundle");
    static final List<String> WINDOW = List.of("from", "until");
    static final List<String> PEAK = List.of("from", "until", "factor");
    static final List<String> LEG = List.of("from", "to");
    static final List<String> SHIPMENT = List.of("from", "to", "amount");
    static final List<String> BREAK = List.of("seconds", "windows", "always");
    static final List<String> BREAK_AFTER_DRIVING = List.of("drivingSeconds", "seconds");
    static final List<String> TRAVEL = List.of("estimate", "plane", "matrix");
    static final List<String> ESTIMATE = List.of("detour", "kmPerHour");
    static final List<String> PLANE = List.of("rounding");
    static final List<String> MATRIX =
            List.of("ids", "rows", "seconds", "metres", "peakSeconds", "offRoad", "unitless");

    private Keys() {}
}
