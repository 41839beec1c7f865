package io.paperround.formats.internal.sheet.fleet;

import io.paperround.Depot;
import io.paperround.Vehicle;
import io.paperround.formats.internal.WorkingDays;
import io.paperround.formats.internal.cells.Line;
import io.paperround.formats.internal.sheet.table.Header;
import io.paperround.formats.internal.sheet.table.Numbers;
import io.paperround.formats.internal.sheet.table.Table;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Flags;
import io.paperround.formats.internal.sheet.values.Items;
import io.paperround.formats.internal.sheet.words.Lexicon;
import io.paperround.formats.internal.sheet.words.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads where and how often a vehicle may reload. One that reloads, and names no depot, does so at its own. */
final class Reloads {
    private final Table table;
    private final Header header;
    private final UnaryOperator<String> depot;
    private final Predicate<String> isDepot;

    /** The operator gives the id of the depot that a cell names, or throws {@link BadValue}. */
    Reloads(Table table, Predicate<String> isDepot, UnaryOperator<String> depot) {
        this.table = table;
        this.isDepot = isDepot;
        this.depot = depot;
        header = table.header();
    }

    /** The vehicle has its depots and its reloading time by now. */
    void fill(Line row, Vehicle.Builder vehicle, List<Depot> depots, Numbers numbers) {
        for (String field : List.of("max_reloads", "max_trips")) {
            int column = header.column(field);
            table.read(
                    row,
                    column,
                    (text, kind) -> limit(text, kind, numbers, column, field.equals("max_trips")),
                    vehicle::maxReloads);
        }
        Vehicle known = vehicle.build();
        List<String> home = List.of(WorkingDays.homeOf(known, depots));
        int places = header.column("reloads_at");
        if (!row.isBlank(places)) {
            table.read(row, places, (text, kind) -> {
                Boolean yes = isDepot.test(text) ? null : Flags.isNothing(text) ? Boolean.FALSE : Flags.of(text);
                if (Boolean.FALSE.equals(yes)) {
                    return vehicle.reloadSeconds(0).maxReloads(Vehicle.UNLIMITED);
                }
                return vehicle.reloadsAt(
                        yes != null
                                ? home
                                : isDepot.test(text)
                                        ? List.of(depot.apply(text))
                                        : Items.listed(text).stream()
                                                .map(depot)
                                                .distinct()
                                                .toList());
            });
        } else if (known.maxReloads() == 0) {
            vehicle.reloadSeconds(0);
        } else if (places < 0
                && Stream.of("reload_seconds", "max_reloads", "max_trips")
                        .map(field -> row.text(header.column(field)))
                        .anyMatch(cell -> !cell.isEmpty()
                                && !Flags.isNothing(cell)
                                && !Lexicon.read(cell).isOnly(Term.NO))) {
            vehicle.reloadsAt(home);
            table.findings()
                    .note(
                            row,
                            "reloads-at-home",
                            "reloads at the depot where it starts; a column reloads_at can name others");
        }
    }

    private static int limit(String text, Line.Kind kind, Numbers numbers, int column, boolean countsTrips) {
        if (text.equalsIgnoreCase("none") && !countsTrips) {
            return 0;
        } else if (Flags.isNothing(text) || Lexicon.read(text).isOnly(Term.ANY)) {
            return Vehicle.UNLIMITED;
        }
        int most = numbers.whole(text, kind, column);
        if (countsTrips && most == 0) {
            throw new BadValue("a vehicle makes at least one trip; to leave it out, give it a count of 0");
        }
        return countsTrips ? most - 1 : most;
    }
}
