package io.paperround.internal.search;

final class Tune {
    private Tune() {}

    static double get(String name, double fallback) {
        String value = System.getProperty("t." + name);
        return value == null ? fallback : Double.parseDouble(value);
    }
}
