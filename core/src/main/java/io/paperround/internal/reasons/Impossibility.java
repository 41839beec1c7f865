package io.paperround.internal.reasons;

import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.internal.InfeasibilityProof;
import io.paperround.internal.InfeasibilityProofs;
import io.paperround.internal.TownGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the proofs against every vehicle come to.
 *
 * @param culprits the stops that are enough to cause it
 * @param facts sentences with the figures of the vehicles that come nearest, without the last full stop
 * @param fixes what it takes at the least
 * @param nearest the ids of the kinds of vehicle that come nearest
 */
record Impossibility(String code, Set<Stop> culprits, String facts, String fixes, Set<String> nearest) {
    /** Empty unless there is a proof against every vehicle. */
    static Optional<Impossibility> of(InfeasibilityProofs proofs, TownGroup group) {
        List<InfeasibilityProof> found = new ArrayList<>();
        IdentityHashMap<InfeasibilityProof, List<Vehicle>> against = new IdentityHashMap<>();
        for (List<Vehicle> alike : proofs.alike()) {
            InfeasibilityProof proof = proofs.find(alike.get(0), group);
            if (proof == null) {
                return Optional.empty();
            }
            against.put(proof, alike);
            if (proof.wholeFleet()) {
                found = List.of(proof);
                break;
            }
            found.add(proof);
        }
        String code = found.get(0).code();
        List<Stop> culprits = found.get(0).culprits();
        Map<String, InfeasibilityProof> nearestMiss = new LinkedHashMap<>();
        for (InfeasibilityProof proof : found) {
            code = code.equals(proof.code()) ? code : "no_vehicle";
            culprits = culprits.equals(proof.culprits()) ? culprits : group.stops();
            nearestMiss.merge(proof.code(), proof, (one, other) -> other.excess() < one.excess() ? other : one);
        }
        List<String> facts = new ArrayList<>();
        List<String> fixes = new ArrayList<>();
        Set<String> nearest = new HashSet<>();
        for (InfeasibilityProof proof : nearestMiss.values()) {
            against.getOrDefault(proof, List.of()).forEach(kind -> nearest.add(kind.id()));
            facts.add(proof.fact());
            fixes.add(proof.fix());
        }
        // Pins that contradict each other show only together.
        found.stream()
                .filter(proof -> proof.code().equals("vehicles") && !facts.contains(proof.fact()))
                .findFirst()
                .ifPresent(proof -> facts.add(proof.fact()));
        if (found.stream().anyMatch(proof -> !facts.contains(proof.fact()))) {
            facts.add("No other vehicle can serve it either");
        }
        return Optional.of(new Impossibility(
                code, new HashSet<>(culprits), String.join(". ", facts), String.join(", or ", fixes), nearest));
    }

    boolean touches(Town town) {
        return town.stops().stream().anyMatch(culprits::contains);
    }
}
