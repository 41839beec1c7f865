package io.paperround.formats.internal.fields;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.Load;
import io.paperround.Window;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What a field holds. Each format knows how to read and write each type, and nothing of the single fields. */
@SuppressWarnings("UnusedTypeParameter")
public final class ValueType<V> {
    public static final ValueType<String> TEXT = new ValueType<>();

    /** Text that may be written as a number. */
    public static final ValueType<String> NAME = new ValueType<>();

    public static final ValueType<Collection<String>> NAMES = new ValueType<>();
    public static final ValueType<Boolean> FLAG = new ValueType<>();

    /** A whole number, where a sheet may say that there is no limit. */
    public static final ValueType<Integer> LIMIT = new ValueType<>();

    /** A whole number, where a sheet may say high or low. */
    public static final ValueType<Integer> RANK = new ValueType<>();

    public static final ValueType<Double> SECONDS = new ValueType<>();
    /** Seconds, of which people think in hours. */
    public static final ValueType<Double> HOURS_OF_WORK = new ValueType<>();

    /** A moment, in seconds after midnight. */
    public static final ValueType<Double> TIME = new ValueType<>();

    public static final ValueType<Double> FACTOR = new ValueType<>();
    public static final ValueType<Double> METRES = new ValueType<>();
    public static final ValueType<Double> MONEY = new ValueType<>();
    public static final ValueType<Load> LOAD = new ValueType<>();
    public static final ValueType<Window> SHIFT = new ValueType<>();
    public static final ValueType<List<Window>> WINDOWS = new ValueType<>();
    public static final ValueType<List<Break>> BREAKS = new ValueType<>();
    public static final ValueType<BreakAfterDriving> BREAK_AFTER_DRIVING = new ValueType<>();
    public static final ValueType<Map<String, String>> TEXTS_BY_NAME = new ValueType<>();
    public static final ValueType<Map<String, BigDecimal>> AMOUNTS_BY_NAME = new ValueType<>();

    private ValueType() {}
}
