package io.paperround.formats.internal.summary;

import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.Visit;
import io.paperround.internal.MessageNumbers;
import java.math.BigDecimal;
import java.util.List;

/** So many copies of a title, as they are picked: in full bundles and odd copies. */
public record Copies(Title title, BigDecimal bundles, BigDecimal odd) {
    public static Copies of(Title title, Stop stop) {
        BigDecimal count = stop.copies().getOrDefault(title.name(), BigDecimal.ZERO);
        if (title.bundle() == 0) {
            return new Copies(title, BigDecimal.ZERO, count);
        }
        BigDecimal[] parts = count.divideAndRemainder(BigDecimal.valueOf(title.bundle()));
        return new Copies(title, parts[0], parts[1]);
    }

    public static Copies of(Title title, Route route) {
        return of(title, route.visits().stream().map(Visit::stop).toList());
    }

    /** Summed stop by stop, since the odd copies of two shops make no bundle. */
    public static Copies of(Title title, List<Stop> stops) {
        BigDecimal bundles = BigDecimal.ZERO;
        BigDecimal odd = BigDecimal.ZERO;
        for (Stop stop : stops) {
            Copies here = of(title, stop);
            bundles = bundles.add(here.bundles);
            odd = odd.add(here.odd);
        }
        return new Copies(title, bundles, odd);
    }

    /** The titles that are on board, in the problem's order. */
    public static List<Title> carried(Problem problem, Route route) {
        return problem.titles().stream()
                .filter(title -> of(title, route).count().signum() > 0)
                .toList();
    }

    public BigDecimal count() {
        return bundles.multiply(BigDecimal.valueOf(title.bundle())).add(odd);
    }

    /** The count, or nothing for none. */
    public String plain() {
        return count().signum() == 0 ? "" : MessageNumbers.amount(count());
    }

    /** For example {@code 2×50 + 7}, {@code 2×50} or {@code 7}. */
    public String bundled() {
        if (bundles.signum() == 0) {
            return plain();
        }
        return MessageNumbers.amount(bundles) + "×" + title.bundle()
                + (odd.signum() == 0 ? "" : " + " + MessageNumbers.amount(odd));
    }
}
