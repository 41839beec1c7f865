package io.paperround.planner.internal;

import io.paperround.InputException;
import java.math.BigDecimal;
import java.util.Map;

/** Reads the text of an option. What is thrown gives only the fix; the caller names the option and its value. */
final class OptionValues {
    private OptionValues() {}

    static Map.Entry<String, String> pair(String value, String fix) {
        int equals = value.indexOf('=');
        require(equals > 0, fix);
        return Map.entry(
                value.substring(0, equals).strip(), value.substring(equals + 1).strip());
    }

    static void putOnce(Map<String, String> map, Map.Entry<String, String> entry) {
        require(
                map.putIfAbsent(entry.getKey(), entry.getValue()) == null,
                entry.getKey() + " is given twice; keep one");
    }

    static BigDecimal decimal(String value) {
        require(
                value.matches("(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE]-?\\d{1,2})?"),
                "Give a number of 0 or more, written like 1200 or 2.5");
        return new BigDecimal(value);
    }

    static double number(String value, double most) {
        double number = decimal(value).doubleValue();
        require(number <= most, "Give at most " + (long) most);
        return number;
    }

    static long whole(String value, long least, long most) {
        String fix = "Give a whole number" + (least < 0 ? "" : ", " + least + " or more");
        try {
            long number = Long.parseLong(value);
            require(number >= least, fix);
            require(number <= most, "Give at most " + most);
            return number;
        } catch (NumberFormatException e) {
            throw new InputException(fix);
        }
    }

    static void require(boolean condition, String fix) {
        if (!condition) {
            throw new InputException(fix);
        }
    }
}
