package io.paperround.study.internal;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.xml.BizkaiaXml;
import io.paperround.study.internal.generate.Recipe;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.RandomProblems.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Problems for the tests. */
public final class Rounds {
    private Rounds() {}

    public static String xml(int stops, int towns, long seed) {
        return Recipe.xml(stops, towns, seed, null, null, notice -> {});
    }

    public static Problem recipe(int stops, int towns, long seed) {
        return BizkaiaXml.read(Source.of("made.xml", xml(stops, towns, seed)), notice -> {});
    }

    /** A depot at the origin of a plane, and vans of one capacity. */
    public static Problem.Builder plane(double capacity) {
        return Problem.builder()
                .depot(new Depot("depot", "", Location.point(0, 0)))
                .travel(new Travel.Plane(Travel.Rounding.NONE))
                .vehicle(Vehicle.builder("van").capacity(capacity).build());
    }

    public static Stop.Builder stop(String id, String town, double x, double y) {
        return Stop.builder(id).town(town).location(Location.point(x, y)).deliver(1);
    }

    /** A random choice of the paper's rules, and of the others that are given. */
    public static Problem random(long seed, int stops, Rule... more) {
        Set<Rule> rules = EnumSet.of(
                Rule.TOWNS, Rule.RETURNS, Rule.MATRIX, Rule.FORBIDDEN, Rule.SERVICE, Rule.SHIFTS, Rule.FEW_VEHICLES);
        rules.addAll(List.of(more));
        SplittableRandom random = new SplittableRandom(seed);
        rules.removeIf(rule -> random.nextInt(3) == 0);
        return RandomProblems.of(seed, stops, rules);
    }
}
