package io.paperround.formats.internal.vroom;

import static io.paperround.formats.internal.json.JsonIn.require;

import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Window;
import io.paperround.formats.internal.json.JsonIn;
import io.paperround.internal.Message;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads VROOM's small types, and words its refusals. */
final class Values {
    /** The largest of VROOM's whole numbers. As the end of a window it means that there is none. */
    static final long LARGEST = 0xFFFF_FFFFL;

    private static final int HIGHEST_PRIORITY = 100;
    private static final int MOST_DIMENSIONS = 100;

    private final JsonIn in;

    Values(JsonIn in) {
        this.in = in;
    }

    /** The model's name for a position in VROOM's amounts. */
    static String dimension(int position) {
        return position == 0 ? Load.UNITS : "amount" + (position + 1);
    }

    static Load load(List<Long> amount) {
        Load load = Load.NONE;
        for (int position = 0; position < amount.size(); position++) {
            load = load.with(dimension(position), BigDecimal.valueOf(amount.get(position)));
        }
        return load;
    }

    long whole() throws IOException {
        double number = in.number();
        require(
                number >= 0 && number <= LARGEST && number == Math.rint(number),
                "Give a whole number from 0 to 4294967295");
        return (long) number;
    }

    int index() throws IOException {
        return (int) Math.min(whole(), Integer.MAX_VALUE);
    }

    String id() throws IOException {
        BigDecimal id = in.decimal().stripTrailingZeros();
        BigInteger whole = id.scale() > 0 ? BigInteger.ONE.negate() : id.toBigInteger();
        require(whole.signum() >= 0 && whole.bitLength() <= Long.SIZE, "An id is a whole number from 0 to 2^64 - 1");
        return whole.toString();
    }

    List<Long> amount() throws IOException {
        List<Long> amount = in.list(this::whole);
        require(amount.size() <= MOST_DIMENSIONS, "An amount may have at most " + MOST_DIMENSIONS + " numbers");
        return amount;
    }

    List<String> skills() throws IOException {
        return in.list(() -> Long.toString(whole()));
    }

    int priority() throws IOException {
        int priority = index();
        require(priority <= HIGHEST_PRIORITY, "Give a priority from 0 to " + HIGHEST_PRIORITY);
        return priority;
    }

    /** A limit, which is infinite if it is the largest whole number. */
    double limit() throws IOException {
        long limit = whole();
        return limit == LARGEST ? Double.POSITIVE_INFINITY : (double) limit;
    }

    Location.LatLon location() throws IOException {
        List<Double> pair = in.list(in::number);
        require(pair.size() == 2, "Give [longitude, latitude]");
        return Location.latLon(pair.get(1), pair.get(0));
    }

    Window window() throws IOException {
        List<Long> ends = in.list(this::whole);
        require(ends.size() == 2 && ends.get(0) <= ends.get(1), "Give [from, to], with from no later than to");
        return ends.get(1) == LARGEST
                ? Window.startingAt(ends.get(0).doubleValue())
                : new Window(ends.get(0).doubleValue(), ends.get(1).doubleValue());
    }

    List<Window> windows() throws IOException {
        List<Window> windows = in.list(this::window);
        require(!windows.isEmpty(), "Give at least one window, or leave the key out");
        return windows;
    }

    /** Accepts a key that the model lacks only with a value that asks for nothing. */
    static void refuseUnless(boolean harmless, String key, Object... fix) {
        if (!harmless) {
            throw Message.fault("unsupported", "Paperround does not support " + key + "; ", List.of(fix))
                    .refusal();
        }
    }

    boolean isEmptyList() throws IOException {
        return in.list(() -> Boolean.TRUE).isEmpty();
    }

    boolean isEmptyObject() throws IOException {
        List<String> keys = new ArrayList<>();
        in.map(keys::add);
        return keys.isEmpty();
    }
}
