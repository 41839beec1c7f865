package io.paperround.internal.search.plan;

import io.paperround.internal.Feature;
import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The towns that a plan leaves unserved, and how one step changes them. Towns that shipments tie come and go together.
 * A town of no worth is optional: it only costs its prize. */
public final class UnservedTowns {
    /** Taken out in this step, to be tried. */
    public final IntList taken = new IntList();

    /** The worth of the towns that wait, as of the last step kept. */
    public long missed;

    /** How many times its prize an unserved town counts for in a step. */
    public double prizeFactor = 1;

    /** Their prizes, likewise. */
    public double forgone;

    /** Of the towns that are not optional. */
    public final double meanWorth;

    public final boolean differInWorth;

    private final long[] worth;
    private final double[] prize;
    private final boolean hasPrizes;
    private final int[][] group;
    private final boolean[] optional;
    private final IntList waiting = new IntList();
    private final IntList declined = new IntList();
    private final IntList left = new IntList();
    private final int[] indexOf;
    private boolean triesRequired;
    /** How often each town has found no position: the absence counters of Christiaens and Vanden Berghe (2020). */
    public final long[] absences;

    UnservedTowns(SearchData data) {
        worth = data.firstStops.worth;
        meanWorth = Arrays.stream(data.instance.worth)
                .filter(each -> each > 0)
                .average()
                .orElse(0);
        differInWorth = Arrays.stream(data.instance.worth).anyMatch(each -> each > meanWorth);
        prize = data.instance.prize;
        hasPrizes = Feature.PRIZES.isUsedBy(data.instance.problem);
        group = data.links.group;
        optional = new boolean[worth.length];
        double[] groupWorth = data.links.summed(town -> (double) worth[town]);
        for (int town = 0; town < optional.length; town++) {
            optional[town] = groupWorth[town] == 0;
        }
        indexOf = new int[worth.length];
        absences = new long[worth.length];
    }

    void reset(List<Integer> towns) {
        Arrays.fill(indexOf, -1);
        waiting.size = 0;
        declined.size = 0;
        missed = 0;
        forgone = 0;
        for (int town : towns) {
            add(town);
            missed += worth[town];
            forgone += prize[town];
        }
    }

    public int size() {
        return waiting.size + declined.size + left.size;
    }

    /** How many wait that are not optional. */
    public int required() {
        return waiting.size;
    }

    public boolean isOptional(int town) {
        return optional[town];
    }

    /** Whether this step has taken up a town that is not optional. */
    public boolean triesRequired() {
        return triesRequired;
    }

    public boolean holds(int town) {
        return indexOf[town] >= 0;
    }

    /** One that is not optional. */
    public int any(SeededRandom random) {
        return waiting.values[random.below(waiting.size)];
    }

    public void take(int job) {
        triesRequired |= !optional[job];
        IntList list = optional[job] ? declined : waiting;
        for (int town : group[job]) {
            int last = list.values[--list.size];
            list.values[indexOf[town]] = last;
            indexOf[last] = indexOf[town];
            indexOf[town] = -1;
            taken.add(town);
        }
    }

    /** Notes a town that this step could not place. */
    public void leave(int town) {
        for (int member : group[town]) {
            left.add(member);
        }
    }

    /** How much more worth is unserved than before the step. */
    public long rise() {
        return sum(left, worth) - sum(taken, worth);
    }

    /** How much more the prizes of the unserved towns come to than before the step. */
    double prizeRise() {
        return hasPrizes ? prizes(left) - prizes(taken) : 0;
    }

    private double prizes(IntList towns) {
        double sum = 0;
        for (int i = 0; i < towns.size; i++) {
            sum += prize[towns.values[i]];
        }
        return sum;
    }

    /** Whether the step leaves out towns that have been easier to place than those it served. */
    public boolean isEasier() {
        for (int i = 0; i < taken.size; i++) {
            absences[taken.values[i]] += optional[taken.values[i]] ? 0 : 1;
        }
        return sum(left, absences) < sum(taken, absences);
    }

    void keep() {
        missed += rise();
        forgone += prizeRise();
        settle(left);
    }

    void undo() {
        settle(taken);
    }

    public List<Integer> toList() {
        List<Integer> towns = new ArrayList<>(waiting.size + declined.size);
        for (IntList list : List.of(waiting, declined)) {
            for (int i = 0; i < list.size; i++) {
                towns.add(list.values[i]);
            }
        }
        // Summed afresh, so that rounding does not build up.
        forgone = prizes(waiting) + prizes(declined);
        return towns;
    }

    private void settle(IntList stillOut) {
        for (int i = 0; i < stillOut.size; i++) {
            add(stillOut.values[i]);
        }
        left.size = 0;
        taken.size = 0;
        triesRequired = false;
    }

    private void add(int town) {
        IntList list = optional[town] ? declined : waiting;
        indexOf[town] = list.size;
        list.add(town);
    }

    private static long sum(IntList towns, long[] weight) {
        long sum = 0;
        for (int i = 0; i < towns.size; i++) {
            sum += weight[towns.values[i]];
        }
        return sum;
    }
}
