package io.paperround.internal;

import io.paperround.Stop;
import java.util.List;

/**
 * A proof that one vehicle type cannot serve a group of towns.
 *
 * @param code as {@code docs/reasons.md} lists them
 * @param culprits the stops that are enough to cause it
 * @param fact a clause with the figures
 * @param fix what it takes at the least, in the imperative
 * @param excess by how much the limit is missed, to find the vehicle that comes nearest
 * @param wholeFleet whether the fact as it stands rules out every other vehicle too
 */
public record InfeasibilityProof(
        String code, List<Stop> culprits, String fact, String fix, double excess, boolean wholeFleet) {}
