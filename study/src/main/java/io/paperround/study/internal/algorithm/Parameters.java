package io.paperround.study.internal.algorithm;

import io.paperround.InputException;
import io.paperround.formats.internal.Faults;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** One algorithm's parameters: all present, all checked, and each spelled in one way. */
public record Parameters(Algorithm algorithm, Map<String, String> values) implements Serializable {
    private static final String MOST_EVALUATIONS = "1000000000000";

    public static Parameters of(Algorithm algorithm, Map<String, String> given) {
        Map<String, String> values = algorithm.defaults();
        new TreeMap<>(given).forEach((name, value) -> {
            if (!values.containsKey(name)) {
                throw new InputException(Faults.unknown("parameter", name, values.keySet()) + ". The algorithm "
                        + algorithm + " takes " + String.join(", ", values.keySet()));
            }
            values.put(name, checked(algorithm, name, value.strip()));
        });
        return new Parameters(algorithm, values);
    }

    public Parameters with(String name, long value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, checked(algorithm, name, Long.toString(value)));
        return new Parameters(algorithm, changed);
    }

    public int population() {
        return (int) number("population");
    }

    double number(String name) {
        return Double.parseDouble(word(name));
    }

    String word(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    private static String checked(Algorithm algorithm, String name, String value) {
        return switch (name) {
            case "stop", "cool" -> oneOf(name, value, List.of("candidate", "generation"));
            case "move" -> oneOf(name, value, List.of("always", "better"));
            case "population" -> within(name, value, "1", "10000", 0);
            case "patience", "evaluations" -> within(name, value, "0", MOST_EVALUATIONS, 0);
            case "acceptance", "cooling" -> within(name, value, "0", "0.999999", 9);
            // DFA raises it to the power of the generation, so above 1 its moves would grow without end.
            case "gamma" -> within(name, value, "0", algorithm == Algorithm.DFA ? "1" : "100", 9);
            case "alpha", "beta" -> within(name, value, "0", "100", 9);
            default -> within(name, value, "0", "1", 9);
        };
    }

    private static String oneOf(String name, String value, List<String> words) {
        if (!words.contains(value)) {
            throw refusal(name, value, String.join(" or ", words));
        }
        return value;
    }

    private static String within(String name, String value, String least, String most, int decimals) {
        if (value.matches("(\\d{1,15}(\\.\\d{0,15})?|\\.\\d{1,15})([eE]-?\\d\\d?)?")) {
            BigDecimal number = new BigDecimal(value).stripTrailingZeros();
            if (number.scale() <= decimals
                    && number.compareTo(new BigDecimal(least)) >= 0
                    && number.compareTo(new BigDecimal(most)) <= 0) {
                return number.toPlainString();
            }
        }
        throw refusal(name, value, (decimals == 0 ? "a whole number" : "a number") + " from " + least + " to " + most);
    }

    private static InputException refusal(String name, String value, String wanted) {
        return new InputException("The parameter " + name + " is \"" + value + "\"; give " + wanted);
    }

    /** For example {@code gamma=0.95, population=100}, by name. */
    @Override
    public String toString() {
        return String.join(
                ", ", values.entrySet().stream().map(Object::toString).toList());
    }
}
