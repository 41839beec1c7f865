package io.paperround.formats.internal.sheet;

import io.paperround.formats.internal.match.ListedRoute;
import io.paperround.formats.internal.match.ListedStop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle's rows of a sheet of routes, as they are read. */
final class ListedCalls {
    private final List<Call> calls = new ArrayList<>();
    private final List<Double> breaks = new ArrayList<>();
    private double out = Double.NaN;
    private double back = Double.NaN;
    private double lastOrder = -1;
    private boolean hasStops;
    private boolean isBack;

    /** {@code named} is for a reload whose row says that it is one. */
    private record Call(ListedStop stop, double order, boolean named) {}

    boolean hasStops() {
        return hasStops;
    }

    /** Whether the route has ended at a depot since its last stop. */
    boolean isBack() {
        return isBack;
    }

    /** Returns whether its order is in step with the rows. A row with none stays behind the one above. */
    boolean addStop(ListedStop stop, @Nullable Double order) {
        boolean inStep = order == null || order > lastOrder;
        add(stop, order, false);
        lastOrder = order == null ? lastOrder : order;
        hasStops = true;
        isBack = false;
        return inStep;
    }

    void addReload(ListedStop reload, @Nullable Double order, boolean named) {
        add(reload, order, named);
    }

    private void add(ListedStop stop, @Nullable Double order, boolean named) {
        double above = calls.isEmpty() ? -1 : calls.get(calls.size() - 1).order;
        calls.add(new Call(stop, order == null ? above : order, named));
    }

    void addBreak(double start) {
        breaks.add(start);
    }

    /** The route's start or end, with its time if the row has one. */
    void addEnd(double time, boolean atDepot) {
        if (!Double.isNaN(time)) {
            out = hasStops ? out : time;
            back = hasStops ? time : back;
        }
        isBack |= atDepot && hasStops;
    }

    ListedRoute of(String vehicle) {
        return new ListedRoute(vehicle, out, driven().stream().map(Call::stop).toList(), breaks, back);
    }

    /** Whether a row that says "reload" divides no trips, as after its stops were moved away. */
    boolean hasIdleReload() {
        return driven().stream().filter(Call::named).count()
                < calls.stream().filter(Call::named).count();
    }

    /** A depot before the first stop or after the last is the start or the end. One listed twice running is one call. */
    private List<Call> driven() {
        List<Call> driven = new ArrayList<>();
        List<Call> depots = new ArrayList<>();
        for (Call call :
                calls.stream().sorted(Comparator.comparingDouble(Call::order)).toList()) {
            if (!call.stop.isReload()) {
                driven.addAll(driven.isEmpty() ? List.of() : depots);
                driven.add(call);
                depots.clear();
            } else if (depots.stream().noneMatch(other -> other.stop.id().equals(call.stop.id()))) {
                depots.add(call);
            }
        }
        return driven;
    }
}
