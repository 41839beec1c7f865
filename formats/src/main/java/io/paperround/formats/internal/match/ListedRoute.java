package io.paperround.formats.internal.match;

import java.util.List;

/**
 * A route as a plan's file lists it. A time that the file does not show is NaN.
 *
 * @param stops with the reloads among them
 * @param breaks when each begins
 */
public record ListedRoute(String vehicle, double out, List<ListedStop> stops, List<Double> breaks, double back) {}
