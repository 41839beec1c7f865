package io.paperround.internal.reasons;

import static io.paperround.internal.Instance.SLACK;

import io.paperround.Vehicle;
import io.paperround.internal.Instance;
import io.paperround.internal.Legs;
import io.paperround.internal.VehicleNames.Slot;
import io.paperround.internal.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A route, perhaps empty, with estimates of where a block would fit in it. They pass over peaks and breaks, and only
 * choose what the checker is asked.
 */
final class DraftRoute {
    static final Comparator<Spot> LIKELIEST_FIRST =
            Comparator.comparingInt(Spot::faults).thenComparingDouble(Spot::cost);

    private static final int NO_RELOAD = -1;

    final VehicleType type;

    /** The type's own, or one with a changed rule. */
    final Vehicle vehicle;

    final Slot slot;

    /** From start to end. */
    final int[] nodes;

    private final Instance instance;
    private final Legs legs;
    private final int end;

    /** Per position: the leg from it, the earliest departure, the latest arrival, and where its trip begins. */
    private final double[] leg;

    private final double[] leave;
    private final double[] latest;
    private final int[] trip;

    /** Per dimension and position: the load on leaving, and the most on that trip up to it and from it on. */
    private final long[][] load;

    private final long[][] mostUpTo;
    private final long[][] mostFrom;

    private final boolean[] collectedUpTo;
    private final boolean[] deliversAfter;
    private double driving;
    private double metres;
    private double work;
    private int reloads;

    /** After a position, perhaps as a trip of its own with a reload. Each rule that it seems to break is two faults, and one reload too many is one. */
    record Spot(DraftRoute route, Block block, int position, int reload, int faults, double cost) {
        int[] nodes() {
            int[] old = route.nodes;
            int[] stops = block.stops;
            int[] all = Arrays.copyOf(old, old.length + stops.length + (reload == NO_RELOAD ? 0 : 1));
            int next = position + 1;
            boolean reloadsFirst = reload != NO_RELOAD && next == route.end;
            if (reload != NO_RELOAD) {
                all[reloadsFirst ? next : next + stops.length] = reload;
            }
            System.arraycopy(stops, 0, all, reloadsFirst ? next + 1 : next, stops.length);
            System.arraycopy(old, next, all, next + all.length - old.length, old.length - next);
            return all;
        }
    }

    DraftRoute(Instance instance, Vehicle vehicle, Slot slot, int[] nodes) {
        this.instance = instance;
        this.vehicle = vehicle;
        this.slot = slot;
        this.nodes = nodes;
        type = instance.types[slot.kind()];
        legs = type.legs;
        end = nodes.length - 1;
        leg = new double[end];
        leave = new double[end];
        latest = new double[end + 1];
        trip = new int[end];
        load = new long[instance.dimensions][end];
        mostUpTo = new long[instance.dimensions][end];
        mostFrom = new long[instance.dimensions][end];
        collectedUpTo = new boolean[end];
        deliversAfter = new boolean[end];
        time();
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            weigh(dimension);
        }
    }

    DraftRoute with(int[] otherNodes) {
        return new DraftRoute(instance, vehicle, slot, otherNodes);
    }

    boolean isEmpty() {
        return end == 1;
    }

    /** Whether its vehicle would have to be added to the fleet. */
    boolean isExtra() {
        return slot.number() > type.count;
    }

    /** A quick test that spares looking at each position. */
    boolean isTooFullFor(Block block) {
        boolean full = end - 1 - reloads + block.stops.length > type.maxStops;
        for (int dimension = 0; dimension < load.length && vehicle.reloadsAt().isEmpty(); dimension++) {
            full |= load[dimension][0] + block.before[dimension] > type.capacity[dimension];
        }
        return full;
    }

    private boolean isStop(int position) {
        return nodes[position] < instance.stops;
    }

    private double stay(int position) {
        return isStop(position) ? Block.stay(instance, nodes[position]) : position == 0 ? 0 : vehicle.reloadSeconds();
    }

    private void time() {
        for (int at = 0; at < end; at++) {
            double arrival = at == 0 ? type.shiftStart : leave[at - 1] + leg[at - 1];
            double opens = isStop(at) ? Block.opens(instance, nodes[at]) : instance.times.readyAfter(nodes, at);
            leave[at] = Math.max(arrival, opens) + stay(at);
            leg[at] = isEmpty() ? 0 : StopOrder.seconds(legs, nodes[at], nodes[at + 1]);
            trip[at] = isStop(at) ? trip[at - 1] : at;
            collectedUpTo[at] = isStop(at) && (collectedUpTo[at - 1] || Block.onlyCollects(instance, nodes[at]));
            driving += leg[at];
            metres += isEmpty() ? 0 : legs.metres(nodes[at], nodes[at + 1]);
            work += stay(at);
            reloads += at > 0 && !isStop(at) ? 1 : 0;
        }
        latest[end] = vehicle.flexibleStart() || isEmpty()
                ? type.shiftEnd
                : Math.min(type.shiftEnd, leave[0] + vehicle.maxWorkingSeconds());
        for (int at = end - 1; at >= 0; at--) {
            double closes = isStop(at) ? Block.closes(instance, nodes[at]) : Legs.NO_WAY;
            latest[at] = Math.min(closes, latest[at + 1] - leg[at] - stay(at));
            deliversAfter[at] = isStop(at + 1) && (deliversAfter[at + 1] || Block.delivers(instance, nodes[at + 1]));
        }
    }

    private void weigh(int dimension) {
        long[] onBoard = load[dimension];
        for (int at = 0; at < end; at++) {
            onBoard[trip[at]] += isStop(at) ? instance.deliver[nodes[at] * instance.dimensions + dimension] : 0;
        }
        for (int at = 0; at < end; at++) {
            onBoard[at] = isStop(at) ? onBoard[at - 1] + Block.change(instance, nodes[at], dimension) : onBoard[at];
            mostUpTo[dimension][at] = Math.max(onBoard[at], isStop(at) ? mostUpTo[dimension][at - 1] : 0);
        }
        for (int at = end - 1; at >= 0; at--) {
            mostFrom[dimension][at] = Math.max(onBoard[at], isStop(at + 1) ? mostFrom[dimension][at + 1] : 0);
        }
    }

    /** The likeliest few. Every one keeps towns whole and the route's first stops in place, which the checker is not asked. */
    List<Spot> spots(Block block, int most) {
        List<Spot> best = new ArrayList<>();
        int first = slot.number() == 1 ? vehicle.startsWith().size() : 0;
        for (int at = first; at < end; at++) {
            if (isStop(at) && isStop(at + 1) && instance.townOf[nodes[at]] == instance.townOf[nodes[at + 1]]) {
                continue;
            }
            keep(spot(block, at, NO_RELOAD), best, most);
            if (!isEmpty() && (!isStop(at) || at + 1 == end)) {
                for (String depot : vehicle.reloadsAt()) {
                    keep(spot(block, at, legs.place(depot)), best, most);
                }
            }
        }
        return best;
    }

    private static void keep(Spot spot, List<Spot> best, int most) {
        int at = best.size();
        while (at > 0 && LIKELIEST_FIRST.compare(spot, best.get(at - 1)) < 0) {
            at--;
        }
        if (at < most) {
            best.add(at, spot);
        }
        if (best.size() > most) {
            best.remove(most);
        }
    }

    private Spot spot(Block block, int at, int reload) {
        boolean ownTrip = reload != NO_RELOAD;
        boolean reloadsFirst = ownTrip && at + 1 == end;
        int from = reloadsFirst ? reload : nodes[at];
        int to = ownTrip && !reloadsFirst ? reload : nodes[at + 1];
        int first = block.stops[0];
        int last = block.stops[block.stops.length - 1];
        int viaFrom = reloadsFirst ? nodes[at] : to;
        int viaTo = reloadsFirst ? from : nodes[at + 1];
        double via = ownTrip ? StopOrder.seconds(legs, viaFrom, viaTo) : 0;
        double reloading = ownTrip ? vehicle.reloadSeconds() : 0;
        double in = StopOrder.seconds(legs, from, first);
        double out = StopOrder.seconds(legs, last, to);
        double detour = via + in + block.driving + out - leg[at];
        double distance = type.perMetre == 0 && type.maxMetres == Legs.NO_WAY
                ? 0
                : legs.metres(viaFrom, viaTo)
                        + legs.metres(from, first)
                        + block.metres
                        + legs.metres(last, to)
                        - (isEmpty() ? 0 : legs.metres(nodes[at], nodes[at + 1]));

        double departure = reloadsFirst
                ? Math.max(leave[at] + via, block.ready) + reloading
                : leave[at] + Math.max(0, block.ready - leave[trip[at]]);
        double next =
                Math.max(departure + in, block.earliest) + block.duration + out + (reloadsFirst ? 0 : via + reloading);
        boolean late = departure + in > block.latest + SLACK
                || next > latest[at + 1] + SLACK
                || (!ownTrip && block.ready > latest[trip[at]] + SLACK);
        boolean overLimit = driving + detour > vehicle.maxDrivingSeconds() + SLACK
                || driving + work + detour + block.work + reloading > vehicle.maxWorkingSeconds() + SLACK
                || metres + distance > type.maxMetres + SLACK
                || end - 1 - reloads + block.stops.length > type.maxStops;
        boolean outOfOrder = vehicle.deliveriesFirst()
                && !ownTrip
                && ((block.delivers && collectedUpTo[at]) || (block.onlyCollects && deliversAfter[at]));
        int broken =
                (late ? 1 : 0) + (overLimit ? 1 : 0) + (outOfOrder ? 1 : 0) + (overloads(block, at, ownTrip) ? 1 : 0);
        int faults = 2 * broken + (ownTrip && reloads >= vehicle.maxReloads() ? 1 : 0);
        double cost = (isEmpty() ? type.fixed : 0)
                + Math.max(type.perSecond + type.day.perWorkingSecond, SLACK) * detour
                + type.perMetre * distance;
        return new Spot(this, block, at, reload, faults, cost);
    }

    private boolean overloads(Block block, int at, boolean ownTrip) {
        for (int dimension = 0; dimension < load.length; dimension++) {
            long needs = ownTrip
                    ? block.most[dimension]
                    : Math.max(
                            load[dimension][at] + block.most[dimension],
                            Math.max(
                                    mostUpTo[dimension][at] + block.before[dimension],
                                    mostFrom[dimension][at] + block.after[dimension]));
            if (needs > type.capacity[dimension]) {
                return true;
            }
        }
        return false;
    }
}
