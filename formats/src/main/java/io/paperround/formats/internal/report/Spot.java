package io.paperround.formats.internal.report;

/** A point of a drawing: x runs right and y down. */
record Spot(double x, double y) {
    double distanceTo(Spot other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }
}
