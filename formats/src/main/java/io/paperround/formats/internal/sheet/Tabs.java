package io.paperround.formats.internal.sheet;

import io.paperround.formats.internal.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Tells what kind of sheet a file is, and finds the tab that holds the wanted table. */
final class Tabs {
    private Tabs() {}

    /** The score tells how much a row looks like the wanted header. */
    static List<Tab> open(Source source, ToIntFunction<Line> score, Consumer<String> notices) {
        byte[] bytes = source.bytes();
        if (source.isZip()) {
            return WorkbookTab.open(source, notices);
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw Limits.refusal(
                    source.name(),
                    0,
                    "The file is an old .xls workbook, or has a password; save it as .xlsx or CSV without a password");
        }
        if (startsWith(bytes, 0x1F, 0x8B) || startsWith(bytes, '%', 'P', 'D', 'F')) {
            throw Limits.refusal(
                    source.name(), 0, "The file is compressed or a PDF; give the sheet itself, as .xlsx or CSV");
        }
        return List.of(TextTab.open(source, score, notices));
    }

    /** The tab whose header scores best. Among equals a tab with one of the given names wins, then the first. */
    static Tab best(Source source, Set<String> names, ToIntFunction<Line> score, Consumer<String> notices) {
        return best(source, open(source, score, notices), names, score, notices);
    }

    static Tab best(
            Source source, List<Tab> tabs, Set<String> names, ToIntFunction<Line> score, Consumer<String> notices) {
        Tab best = tabs.get(0);
        if (tabs.size() == 1) {
            return best;
        }
        int most = -1;
        List<String> others = new ArrayList<>();
        for (Tab tab : tabs) {
            int points = 2 * bestScore(tab.head(), score) + (names.contains(Words.squeezed(tab.name())) ? 1 : 0);
            if (points > most) {
                most = points;
                best = tab;
            }
            others.add(Words.quoted(tab.name()));
        }
        others.remove(Words.quoted(best.name()));
        notices.accept(source.name() + ": read the tab " + Words.quoted(best.name()) + ", not " + Words.list(others));
        return best;
    }

    static int bestScore(List<Line> lines, ToIntFunction<Line> score) {
        int best = 0;
        for (Line line : lines) {
            best = Math.max(best, score.applyAsInt(line));
        }
        return best;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
