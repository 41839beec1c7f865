package io.paperround.formats.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The geometry of a drawing, and its SVG path data. */
final class Shapes {
    private Shapes() {}

    /** Leaves out the points nearer than {@code grain} to the one before, which no eye could tell apart. */
    static Markup line(List<Spot> spots, double grain) {
        Markup path = new Markup();
        Spot last = null;
        for (int at = 0; at < spots.size(); at++) {
            Spot spot = spots.get(at);
            if (last == null || at == spots.size() - 1 || last.distanceTo(spot) >= grain) {
                path.add(last == null ? "M{} {}" : "L{} {}", spot.x(), spot.y());
                last = spot;
            }
        }
        return path;
    }

    /** Strokes of next to no length: with round caps, thousands of dots are one element and keep their size in a zoom. */
    static Markup dots(List<Spot> spots) {
        Markup path = new Markup();
        spots.forEach(spot -> path.add("M{} {}h.001", spot.x(), spot.y()));
        return path;
    }

    /** The convex hull, by Andrew's monotone chain. */
    static Markup outline(List<Spot> spots) {
        List<Spot> sorted = new ArrayList<>(spots);
        sorted.sort(Comparator.comparingDouble(Spot::x).thenComparingDouble(Spot::y));
        List<Spot> hull = halfHull(sorted);
        Collections.reverse(sorted);
        hull.addAll(halfHull(sorted));
        return line(hull, 0).add("h.001z");
    }

    /** The largest of 1, 2 or 5 times a power of ten that is at most the value. */
    static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    private static List<Spot> halfHull(List<Spot> sorted) {
        List<Spot> half = new ArrayList<>();
        for (Spot next : sorted) {
            while (half.size() >= 2 && turn(half.get(half.size() - 2), half.get(half.size() - 1), next) <= 0) {
                half.remove(half.size() - 1);
            }
            half.add(next);
        }
        return half;
    }

    private static double turn(Spot a, Spot b, Spot c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
