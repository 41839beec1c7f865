package io.paperround;

import org.jspecify.annotations.Nullable;

/**
 * A rule that a plan breaks.
 *
 * @param rule {@code visit}, {@code town}, {@code load}, {@code leg}, {@code window}, {@code shift}, {@code skills},
 *     {@code max_stops}, {@code max_km} or {@code fleet}
 * @param vehicle the vehicle concerned, if there is one
 * @param stop the id of the stop concerned, if there is one
 */
public record Violation(
        String rule, @Nullable String vehicle, @Nullable String stop, String message) {}
