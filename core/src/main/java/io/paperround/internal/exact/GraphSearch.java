package io.paperround.internal.exact;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The search for a route of one trip whose times follow from its order: a graph of states, driven depth first. */
final class GraphSearch implements RouteSearch {
    private final Network network;
    private final VehicleGroup group;
    private final ForwardBounds forward;
    private final BackwardStateGraph graph;
    private final WorkLimit work;

    GraphSearch(Network network, VehicleGroup group, HeldKarp heldKarp, @Nullable State[] cells, WorkLimit work) {
        this.network = network;
        this.group = group;
        this.work = work;
        forward = new ForwardBounds(network, group, heldKarp, work);
        graph = new BackwardStateGraph(network, group, forward, cells, work);
    }

    /** Under the by-departure rule countless routes leave some stop a moment after the peak ends. */
    @Override
    public double tolerance() {
        return network.clock.nonFifo ? TOLERANCE : 0;
    }

    @Override
    public double leastCost(int set) {
        return group.mayDrive(set) ? forward.route(set).cost() : Network.NEVER;
    }

    @Override
    public double search(int set, double cutoff, Consumer<Known> found) {
        State start = graph.build(set, cutoff);
        return start == null
                ? cutoff
                : new DepthFirstSearch(network, set, graph, tolerance(), work).run(start, cutoff, found);
    }
}
