package io.paperround.internal.search.route;

import io.paperround.internal.VehicleType;
import io.paperround.internal.search.data.SearchData;
import java.util.Arrays;

/** How hard each job is to fit, whatever the route. These only order the insertions and size the first routes. */
public final class JobMeasures {
    /** Per stop, a key that puts the receiver of a shipment before its sender. Not to be changed. */
    public final double[] receiversFirst;

    private final SearchData data;
    private final LoadEvaluator load;
    private final ScheduleEvaluator schedule;
    private final double[] closingFirst;
    private final double[] emptyingFirst;

    JobMeasures(SearchData data, LoadEvaluator load, ScheduleEvaluator schedule) {
        this.data = data;
        this.load = load;
        this.schedule = schedule;
        receiversFirst = Arrays.stream(data.links.depth).map(depth -> -depth).toArray();
        closingFirst = new double[data.hasTowns ? data.instance.stops : 0];
        emptyingFirst = new double[closingFirst.length];
        Arrays.setAll(closingFirst, schedule::closingOfStop);
        Arrays.setAll(emptyingFirst, stop -> Math.signum(load.rise(stop)));
    }

    /** How much of a vehicle a job takes, where a typical job takes 1 in each dimension. */
    public double size(int job) {
        return load.size(load.item(job));
    }

    /** By when a job must be begun; infinite if any time will do. */
    public double deadline(int job) {
        return schedule.closing(job);
    }

    /** Whether an order of a job's nodes that is chosen by distance alone is likely to be refused. */
    public boolean constrainsOrder(int job) {
        return schedule.hasWindows(job);
    }

    /** Per node, a key by which those of a job of several are best inserted, lowest first. Not to be changed. */
    public double[] insertionKeys(int job) {
        return constrainsOrder(job) ? closingFirst : emptyingFirst;
    }

    /** Per vehicle type, the share of its cost for each job that the most economical type would save, if both were full. */
    public double[] wastefulness() {
        double trip = 2
                * Arrays.stream(data.fromDepot)
                        .filter(seconds -> seconds < data.legs.missingLeg)
                        .average()
                        .orElse(0);
        double[] perJob = Arrays.stream(data.instance.types)
                .mapToDouble(type -> (type.fixed + data.rate[type.index] * data.pace[type.index] * trip)
                        / Math.min(data.towns.length, typicalCountIn(type)))
                .toArray();
        double least = Arrays.stream(perJob).min().orElseThrow();
        return Arrays.stream(perJob)
                .map(cost -> cost > least ? 1 - least / cost : 0)
                .toArray();
    }

    /** How many typical jobs a vehicle could take; at least one. */
    public double typicalCountIn(VehicleType type) {
        double byStops = type.maxStops * (double) data.towns.length / data.instance.stops;
        return Math.max(1, Math.min(byStops, load.typicalJobsIn(type)));
    }
}
