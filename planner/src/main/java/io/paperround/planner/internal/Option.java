package io.paperround.planner.internal;

import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Message.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An option of a request, under the name that the command line, a settings file, the server and a batch all use.
 * {@link Options} lists them.
 *
 * @param <T> what all its values together come to
 * @param key for example {@code time-limit}
 * @param label what help calls the value
 */
public record Option<T>(String key, Group group, Kind kind, Reach reach, String label, String help, Parser<T> parser) {
    /** What an option is about, which decides the commands that take it. */
    public enum Group {
        /** Stands for other options. */
        SETTINGS,
        PROBLEM,
        /** How to read a sheet. */
        SHEET,
        ROADS,
        SOLVING,
        WRITING,
        /** For the server's list of jobs. */
        JOB
    }

    /** What an option takes. */
    public enum Kind {
        FLAG,
        VALUE,
        /** A value that may be left out, and is then {@code true}. */
        FLAG_OR_VALUE,
        REPEATED,
        /** A file that travels with the request. */
        FILE,
        /** A file or folder that is too large for that, and is opened where the request is planned. */
        PATH
    }

    /** Whether a request over HTTP may set an option. It may never name a path or a URL. */
    public enum Reach {
        HTTP,
        LOCAL
    }

    /** Reads one value. What it throws gives only the fix; the caller names the option and the value. */
    public interface Parser<T> {
        /** {@code earlier} is what the values before this one came to. */
        T parse(@Nullable T earlier, String text);
    }

    static Option<Boolean> flag(String key, Group group, Reach reach, String help) {
        return new Option<>(key, group, Kind.FLAG, reach, "", help, (earlier, text) -> OptionValues.truth(text));
    }

    static <T> Option<T> value(
            String key, Group group, Reach reach, String label, Function<String, T> parser, String help) {
        return new Option<>(key, group, Kind.VALUE, reach, label, help, (earlier, text) -> parser.apply(text.strip()));
    }

    static <T> Option<T> flagOrValue(
            String key, Group group, Reach reach, String label, Function<String, T> parser, String help) {
        return new Option<>(
                key, group, Kind.FLAG_OR_VALUE, reach, label, help, (earlier, text) -> parser.apply(text.strip()));
    }

    /** For values that bear on each other. */
    static <T> Option<T> repeated(String key, Group group, Reach reach, String label, Parser<T> parser, String help) {
        return new Option<>(key, group, Kind.REPEATED, reach, label, help, parser);
    }

    static <T> Option<List<T>> list(
            String key, Group group, Reach reach, String label, Function<String, T> parser, String help) {
        return repeated(key, group, reach, label, (earlier, text) -> plus(earlier, parser.apply(text.strip())), help);
    }

    /** Over HTTP a file is an upload. */
    static Option<Source> file(String key, Group group, Reach reach, String label, String help) {
        return new Option<>(key, group, Kind.FILE, reach, label, help, (earlier, text) -> {
            throw new InputException("This takes a file, not a value");
        });
    }

    static Option<String> path(String key, Group group, String label, String help) {
        return new Option<>(
                key, group, Kind.PATH, Reach.LOCAL, label, help, (earlier, text) -> OptionValues.text(text));
    }

    static <T> List<T> plus(@Nullable List<T> earlier, T next) {
        List<T> all = new ArrayList<>(earlier == null ? List.of() : earlier);
        all.add(next);
        return List.copyOf(all);
    }

    public boolean namesPath() {
        return kind == Kind.FILE || kind == Kind.PATH;
    }

    /** The option as a part of a message. */
    public Setting setting() {
        return Setting.of(key);
    }

    /** As typed on a command line. */
    @Override
    public String toString() {
        return "--" + key;
    }
}
