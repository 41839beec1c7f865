package io.paperround.internal.search.move;

import io.paperround.internal.search.data.SearchData;
import io.paperround.internal.search.plan.WorkingPlan;
import io.paperround.internal.search.support.IntList;
import io.paperround.internal.search.support.MoveParameters;
import io.paperround.internal.search.support.SeededRandom;

/** Chooses the town where each step starts. */
public final class SeedTownSelector {

    private final MoveParameters.Seeds parameters;
    private final WorkingPlan plan;
    private final SearchData data;
    private final SeededRandom random;
    private final IntList focus = new IntList();
    private int last = -1;

    public SeedTownSelector(WorkingPlan plan, SeededRandom random) {
        this.plan = plan;
        this.random = random;
        data = plan.data;
        parameters = data.parameters.move().seeds();
    }

    public void forget() {
        last = -1;
        focus.size = 0;
    }

    /** Until they are forgotten, most steps start from these towns. */
    public void focusOn(IntList towns) {
        focus.add(towns.values, 0, towns.size);
    }

    /** Unserved towns come first. Else it is mostly a town near the last, whose routes are still in the cache. */
    public int next() {
        if (plan.unservedTowns.required() > 0 && random.chance(parameters.unservedChance())) {
            return plan.unservedTowns.any(random);
        }
        if (focus.size > 0 && random.chance(parameters.focusChance())) {
            last = focus.values[random.below(focus.size)];
        } else {
            last = data.towns.length > parameters.mostTownsInCache() && random.chance(parameters.nearLastChance())
                    ? nearLast()
                    : any();
        }
        return last;
    }

    /** A town of this plan: near the last if the one drawn is, else any. */
    public int nearLast() {
        if (last < 0 || data.near[last].length == 0) {
            return any();
        }
        int town = data.near[last][random.below(data.near[last].length)];
        return plan.routeOf(data.centre[town]) == null ? any() : town;
    }

    public int any() {
        return plan.towns.values[random.below(plan.towns.size)];
    }
}
