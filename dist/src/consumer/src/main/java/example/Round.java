package example;

import io.paperround.Depot;
import io.paperround.Location;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Solver;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;

/** The best round of a 30 by 40 rectangle's corners costs 140. */
public final class Round {
    private Round() {}

    public static void main(String[] args) {
        Plan plan = Solver.solve(Problem.builder()
                .travel(new Travel.Plane(Travel.Rounding.NONE))
                .depot(new Depot("depot", "", new Location.Point(0, 0)))
                .stop(Stop.builder("a").location(new Location.Point(30, 0)).build())
                .stop(Stop.builder("b").location(new Location.Point(0, 40)).build())
                .stop(Stop.builder("c").location(new Location.Point(30, 40)).build())
                .vehicle(Vehicle.builder("van").build())
                .build());
        System.out.println(plan.status() + " " + plan.cost());
    }
}
