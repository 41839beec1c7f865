package io.paperround;

import java.util.List;

/** What {@link PlanChecker} found: the plan with its times and cost, valid or not, and every rule that it breaks. */
public record Verdict(Plan plan, List<Violation> violations) {
    public Verdict {
        violations = List.copyOf(violations);
    }

    public boolean isValid() {
        return violations.isEmpty();
    }
}
