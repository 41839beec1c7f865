package io.paperround.internal.reasons;

import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.SolveOptions;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.Violation;
import io.paperround.internal.Explained;
import io.paperround.internal.Message;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plan's unserved stops. Most plans are checked only for their cost, so the reasons wait until one is asked for. */
public final class Explanation extends AbstractList<Unserved> {
    private static volatile @Nullable BiFunction<Plan, Explanation, Plan> maker;

    private final Facts facts;
    private final SolveOptions options;
    private Reasons.@Nullable Result result;

    /** What the checker found, and how to get a checker for more routes. */
    public record Facts(
            Problem problem,
            List<Route> routes,
            List<Violation> violations,
            List<Stop> leftOut,
            Function<Problem, RouteChecker> checker) {}

    public Explanation(Facts facts) {
        this(facts, SolveOptions.defaults());
    }

    private Explanation(Facts facts, SolveOptions options) {
        this.facts = facts;
        this.options = options;
    }

    public static Explanation of(Plan plan) {
        return (Explanation) plan.unserved();
    }

    /** {@link Plan} calls this as its class is loaded, so before any plan exists. */
    public static void madeBy(BiFunction<Plan, Explanation, Plan> explained) {
        maker = explained;
    }

    /** The plan, with reasons that know the limit on moves and the balancing that it was made under. */
    public static Plan under(Plan plan, SolveOptions options) {
        if (options.maxMoves().isEmpty() && options.balancePercent() == 0) {
            return plan;
        }
        SolveOptions.Builder kept = SolveOptions.builder().balancePercent(options.balancePercent());
        options.maxMoves()
                .ifPresent(moves -> kept.from(options.from().orElseThrow()).maxMoves(moves));
        return Objects.requireNonNull(maker).apply(plan, new Explanation(of(plan).facts, kept.build()));
    }

    public List<Stop> stops() {
        return facts.leftOut();
    }

    /** Each stop with the message that its reason was worded from. */
    public List<Explained.Entry<Unserved>> entries() {
        return isEmpty() ? List.of() : result().entries();
    }

    public Optional<Message> shortfall() {
        return isEmpty() ? Optional.empty() : result().shortfall();
    }

    private synchronized Reasons.Result result() {
        if (result == null) {
            result = new Reasons(facts, options).explain();
        }
        return result;
    }

    @Override
    public Unserved get(int index) {
        return entries().get(index).item();
    }

    @Override
    public int size() {
        return facts.leftOut().size();
    }
}
