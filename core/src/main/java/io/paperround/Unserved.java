package io.paperround;

/**
 * A stop that the plan leaves out.
 *
 * @param code the kind of reason, for programs; {@code docs/reasons.md} lists them
 * @param reason the figures, and what would fix it
 */
public record Unserved(Stop stop, String code, String reason) {}
