package io.paperround.formats.internal;

import io.paperround.Outline;
import java.util.OptionalDouble;

/** A plan as a file gives it, with the cost that the file claims, if any. */
public record StatedPlan(Outline outline, OptionalDouble cost) {}
