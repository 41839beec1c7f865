package io.paperround;

import org.jspecify.annotations.Nullable;

/**
 * A rule that a plan breaks.
 *
 * @param rule the kind of rule, such as {@code load} or {@code window}; {@code docs/rules.md} lists them
 * @param vehicle the vehicle concerned, if there is one
 * @param stop the id of the stop concerned, if there is one
 */
public record Violation(
        String rule, @Nullable String vehicle, @Nullable String stop, String message) {}
