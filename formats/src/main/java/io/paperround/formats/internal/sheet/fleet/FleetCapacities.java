package io.paperround.formats.internal.sheet.fleet;

import io.paperround.Load;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.cells.Words;
import io.paperround.formats.internal.sheet.table.Amounts;
import io.paperround.formats.internal.sheet.table.Column;
import io.paperround.formats.internal.sheet.table.Dimensions;
import io.paperround.formats.internal.sheet.table.Findings;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.words.Unit;
import io.paperround.formats.internal.summary.Loads;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Matches a fleet's columns of capacities to the loads that the stops have, so that none limits nothing unasked. */
final class FleetCapacities {
    private final Header header;
    private final Findings findings;
    private final Set<String> carried = new LinkedHashSet<>();
    private final Map<Column, String> limited = new LinkedHashMap<>();
    private final Amounts amounts;

    FleetCapacities(FleetColumns columns, List<Stop> stops, List<Shipment> shipments) {
        Table table = columns.table();
        header = table.header();
        findings = table.findings();
        for (Stop stop : stops) {
            carried.addAll(stop.deliver().amounts().keySet());
            carried.addAll(stop.collect().amounts().keySet());
        }
        shipments.forEach(shipment -> carried.addAll(shipment.amount().amounts().keySet()));
        Map<Column, String> own = columns.capacityColumns();
        own.forEach((column, dimension) -> limited.put(column, match(dimension, own.values(), table.isLiteral())));
        List<Column> idle = own.keySet().stream()
                .filter(column -> !carried.contains(limited.get(column)))
                .toList();
        List<String> free = carried.stream()
                .filter(dimension -> !limited.containsValue(dimension))
                .toList();
        if (idle.size() == 1 && free.size() == 1 && pairUp(idle.get(0), free.get(0), table.isLiteral())) {
            limited.put(idle.get(0), free.get(0));
        } else if (!table.isLiteral() && !free.isEmpty() && !header.isOverridden("capacity")) {
            if (free.size() == carried.size()) {
                ask(idle.isEmpty() ? columns.unread() : idle, free);
            } else {
                // Where another load is limited, only a column that measures this very one is worth a question.
                free.stream()
                        .filter(Dimensions::isMeasure)
                        .map(List::of)
                        .forEach(measure -> ask(
                                header.open(column ->
                                        column.isNumeric() && Dimensions.match(Dimensions.of(column), measure) != null),
                                measure));
            }
        }
        List<Amounts.Part> parts = new ArrayList<>();
        limited.forEach((column, dimension) -> {
            Amounts.Part part =
                    Amounts.Part.of(column, own.getOrDefault(column, dimension), dimension, Amounts.Sign.ALL);
            boolean unsure = part.unit() == Unit.T && Dimensions.unit(dimension) == null && carried.contains(dimension);
            parts.add(unsure && !table.isLiteral() ? againstBareAmounts(part, dimension, stops) : part);
        });
        amounts = new Amounts(table, parts);
    }

    Set<Column> columns() {
        return limited.keySet();
    }

    Load of(Line row, Numbers numbers) {
        for (Column column : limited.keySet()) {
            if (row.isBlank(column.index())) {
                findings.warn(row, "no-limit", column.title() + " is empty, which sets no limit");
            }
        }
        return amounts.of(row, numbers, (column, count) -> {});
    }

    void report() {
        for (String dimension : carried) {
            if (!limited.containsValue(dimension)) {
                String what = dimension.equals(Load.UNITS) ? "load" : "amount of " + dimension;
                findings.warn(
                        "no-limit",
                        "there is no column " + Loads.field("capacity", dimension) + ", so a vehicle holds any "
                                + what);
            }
        }
        limited.forEach((column, dimension) -> {
            if (!carried.contains(dimension)) {
                findings.warnAt(
                        "column " + column.title(),
                        "capacity-idle",
                        "limits nothing, as no stop has an amount of " + dimension);
            }
        });
    }

    /** Vans are rated in tonnes far more often than orders are weighed in them. */
    private Amounts.Part againstBareAmounts(Amounts.Part tonnes, String dimension, List<Stop> stops) {
        double most = tonnes.column().range().getMax();
        long tooHeavy = stops.stream()
                .filter(stop ->
                        stop.deliver().plus(stop.collect()).get(dimension).doubleValue() > most)
                .count();
        Unit unit = 2 * tooHeavy > stops.size() ? Unit.KG : Unit.T;
        findings.warn(
                "capacity-matched",
                tonnes.column() + " is in tonnes, and the stops' amounts name no unit; they are taken to be in " + unit
                        + ". If they are not, put their unit in their header");
        return new Amounts.Part(
                tonnes.column(),
                Unit.T,
                Load.NONE.with(dimension, Unit.T.convert(BigDecimal.ONE, unit)),
                tonnes.sign());
    }

    private String match(String dimension, Collection<String> all, boolean literal) {
        for (String name : carried) {
            if (Words.key(name).equals(Words.key(dimension))) {
                return name;
            }
        }
        String alike = literal ? null : Dimensions.match(dimension, carried);
        return alike == null || all.contains(alike) ? dimension : alike;
    }

    /** A bare capacity can only mean the kilograms, if those are all that is left; and so the other way round. */
    private boolean pairUp(Column column, String dimension, boolean literal) {
        boolean bare = Load.UNITS.equals(limited.get(column));
        boolean alone = limited.size() == 1 && carried.size() == 1;
        boolean pairs = literal ? bare && alone : bare || (dimension.equals(Load.UNITS) && alone);
        if (pairs && !(bare && alone)) {
            findings.warn(
                    "capacity-matched",
                    column + " is taken to limit the stops' "
                            + (dimension.equals(Load.UNITS) ? "amounts, which name no unit" : dimension));
        }
        return pairs;
    }

    private void ask(List<Column> columns, List<String> free) {
        if (!columns.isEmpty()) {
            String field = Loads.field("capacity", free.get(0));
            List<Object> parts = new ArrayList<>(List.of(
                    "nothing limits the stops' " + (free.equals(List.of(Load.UNITS)) ? "amounts" : Words.list(free))
                            + "; which column does? Give "));
            columns.stream().limit(3).forEach(column -> parts.addAll(List.of(header.setting(field, column), " or ")));
            parts.add(List.of("for no limit ", header.setting(field, "")));
            findings.ask("capacity-unread", null, parts.toArray());
        }
    }
}
