package io.paperround.internal;

import io.paperround.Load;
import io.paperround.Stop;
import java.math.BigDecimal;
import java.util.List;

/** What some stops take and return together, in one dimension. */
public record Demand(BigDecimal deliver, BigDecimal collect) {
    public static Demand of(List<Stop> stops, String dimension) {
        BigDecimal deliver = BigDecimal.ZERO;
        BigDecimal collect = BigDecimal.ZERO;
        for (Stop stop : stops) {
            deliver = deliver.add(stop.deliver().get(dimension));
            collect = collect.add(stop.collect().get(dimension));
        }
        return new Demand(deliver, collect);
    }

    public static boolean isSomething(Load load) {
        return load.amounts().values().stream().anyMatch(amount -> amount.signum() > 0);
    }

    /** The least room that serving them takes: all is on board at the start, or at the end. */
    public BigDecimal room() {
        return deliver.max(collect);
    }

    public boolean returnsMore() {
        return collect.compareTo(deliver) > 0;
    }
}
