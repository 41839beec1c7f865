package io.paperround.internal;

import io.paperround.InputException;
import io.paperround.InputException.Fault;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A notice, a fault or a reason. The settings that it advises stay apart from its text, so that the command line, the
 * page and the library can each name them in their own terms.
 *
 * @param code the kind of message, for programs, such as {@code amount-unread}
 */
public record Message(String code, Weight weight, List<Part> parts) implements Serializable {
    /** The code of a fault that has none of its own. */
    public static final String BAD_INPUT = "bad-input";

    /** How much a message matters. */
    public enum Weight {
        /** Says what was done. */
        NOTE,
        /** The plan may not be what was meant. */
        WARNING,
        /** Nothing is planned until one of the message's settings is chosen. */
        QUESTION,
        FAULT
    }

    public sealed interface Part extends Serializable {}

    /** Never interpreted, so it may quote the user. */
    public record Text(String text) implements Part {}

    /**
     * An option, which a sentence uses as a noun.
     *
     * @param option as in {@code max-moves}
     * @param value empty where only the option is meant; in capitals, such as {@code HEADER}, where the user must choose
     */
    public record Setting(String option, String value) implements Part {
        private static final Pattern PLACEHOLDER =
                Pattern.compile("(HEADER|LAT,LON|X,Y|PLACE|ID|NAME|DAY|DATE|UNIT|N|FILE|SECONDS)(:.*)?");

        public static Setting of(String option) {
            return new Setting(option, "");
        }

        /** Whether the user has yet to choose the value. A header that merely is in capitals is a value. */
        public boolean isOpen() {
            String chosen = value.substring(value.indexOf('=') + 1);
            return value.isEmpty()
                    || (option.equals("title") && value.contains(": WEIGHT"))
                    || (option.endsWith("column")
                            ? chosen.equals("HEADER")
                            : PLACEHOLDER.matcher(chosen).matches());
        }

        /** As typed on a command line. */
        @Override
        public String toString() {
            int name = value.matches("(?s)\\w+=.*") ? value.indexOf('=') + 1 : 0;
            return "--" + option
                    + (value.isEmpty() ? "" : " " + value.substring(0, name) + quoted(value.substring(name)));
        }

        /** So that a header stays text when the advice is pasted into a shell. */
        private static String quoted(String text) {
            if (text.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "=,.:_-+/".indexOf(c) >= 0)) {
                return text;
            }
            return text.matches("[^$`\"\\\\!]*") ? "\"" + text + "\"" : "'" + text.replace("'", "'\\''") + "'";
        }
    }

    public Message {
        parts = List.copyOf(parts);
    }

    /** Joins the parts, each a {@link Part}, a collection of parts, or anything else as text. */
    public static Message of(String code, Weight weight, Object... parts) {
        List<Part> joined = new ArrayList<>();
        join(List.of(parts), joined);
        return new Message(code, weight, joined);
    }

    public static Message fault(String code, Object... parts) {
        return of(code, Weight.FAULT, parts);
    }

    private static void join(Collection<?> parts, List<Part> joined) {
        for (Object part : parts) {
            if (part instanceof Collection<?> several) {
                join(several, joined);
            } else {
                joined.add(part instanceof Part typed ? typed : new Text(part.toString()));
            }
        }
    }

    /** The same message after a lead, such as the file that it is about. */
    public Message after(String lead) {
        return of(code, weight, lead, parts);
    }

    /** Without the space that its first sentence follows. */
    public Message stripped() {
        List<Part> rest = new ArrayList<>(parts);
        rest.removeIf(part -> part instanceof Text words && words.text.isEmpty());
        if (!rest.isEmpty() && rest.get(0) instanceof Text first) {
            rest.set(0, new Text(first.text.stripLeading()));
        }
        return new Message(code, weight, rest);
    }

    public List<Setting> settings() {
        return parts.stream()
                .filter(Setting.class::isInstance)
                .map(Setting.class::cast)
                .toList();
    }

    /** This message as a fault at a place. */
    public Explained.Entry<Fault> at(@Nullable String file, int row, @Nullable String column, @Nullable String value) {
        return new Explained.Entry<>(new Fault(file, row, column, value, toString()), this);
    }

    /** This message as the one fault of an exception. */
    public InputException refusal() {
        return new InputException(Explained.of(List.of(at(null, 0, null, null))));
    }

    public String text(Function<Setting, String> wording) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(part instanceof Setting setting ? wording.apply(setting) : ((Text) part).text);
        }
        return text.toString();
    }

    /** In the command line's terms. */
    @Override
    public String toString() {
        return text(Setting::toString);
    }
}
