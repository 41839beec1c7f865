package io.paperround.internal;

import io.paperround.InputException.Fault;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/**
 * An immutable list of faults, with the message that each was worded from. The public records hold
 * only text, so the messages travel in the list: pass it on as it is, or through {@link #copyOf}.
 */
public final class Explained<T> extends AbstractList<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Entry<T>> entries;

    public record Entry<T>(T item, Message message) implements Serializable {}

    private Explained(List<Entry<T>> entries) {
        this.entries = List.copyOf(entries);
    }

    public static <T> List<T> of(List<Entry<T>> entries) {
        return new Explained<>(entries);
    }

    /** As {@link List#copyOf}, but keeps the messages. */
    public static <T> List<T> copyOf(List<T> items) {
        return items instanceof Explained<T> ? items : List.copyOf(items);
    }

    public static List<Entry<Fault>> faults(List<Fault> faults) {
        return faults instanceof Explained<Fault> explained
                ? explained.entries
                : faults.stream()
                        .map(fault -> new Entry<>(fault, Message.fault(Message.BAD_INPUT, fault.message())))
                        .toList();
    }

    @Override
    public T get(int index) {
        return entries.get(index).item();
    }

    @Override
    public int size() {
        return entries.size();
    }
}
