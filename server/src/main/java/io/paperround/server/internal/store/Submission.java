package io.paperround.server.internal.store;

import io.paperround.formats.internal.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A job as it was sent, which is all that is needed to run it again.
 *
 * @param files by the part that each plays: {@link #INPUT}, {@code fleet}, {@code matrix} and so on
 * @param options in the order given; a name may repeat
 */
public record Submission(Map<String, Source> files, List<Option> options) {
    public static final String INPUT = "file";

    /** An option of {@code solve} without its dashes, and its value as typed. */
    public record Option(String name, String value) {}

    public Submission {
        files = Map.copyOf(files);
        options = List.copyOf(options);
    }

    public Source input() {
        return Objects.requireNonNull(files.get(INPUT));
    }

    public List<String> values(String name) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .map(Option::value)
                .toList();
    }

    public Optional<String> value(String name) {
        return values(name).stream().findFirst();
    }
}
