package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.SolveOptions;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The features that a solver, export or shortcut knows. Each is named: there is no way to say "all". */
public record FeatureSupport(Set<Feature> features) {
    public static FeatureSupport of(Feature... features) {
        return new FeatureSupport(Set.of(features));
    }

    public FeatureSupport with(Feature... more) {
        Set<Feature> all = EnumSet.copyOf(List.of(more));
        all.addAll(features);
        return new FeatureSupport(all);
    }

    /** Looks only for the features that are not listed, so it is cheap, and never asks for towns if they are listed. */
    public boolean covers(Problem problem) {
        for (Feature feature : Feature.values()) {
            if (!features.contains(feature) && feature.isUsedBy(problem)) {
                return false;
            }
        }
        return true;
    }

    /** The features in use that are not listed. */
    public Set<Feature> lacks(Problem problem, SolveOptions options) {
        Set<Feature> lacked = Feature.of(problem, options);
        lacked.removeAll(features);
        return lacked;
    }

    /** The names of what it {@link #lacks}, if anything, to follow "the problem has". */
    public Optional<String> unsupported(Problem problem, SolveOptions options) {
        List<String> names = lacks(problem, options).stream()
                .map(feature -> feature.nameIn(problem))
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", names));
    }

    public Optional<String> unsupported(Problem problem) {
        return unsupported(problem, SolveOptions.defaults());
    }
}
