package io.paperround.planner.internal.batch;

import io.paperround.InputException;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.formats.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the problems in a folder and gives each one's plan a name of its own. */
final class Listing {
    private static final Set<String> NEVER_PROBLEMS =
            Set.of("sol", "md", "log", "html", "pdf", "png", "jpg", "gpx", "geojson", "pbf", "lp", "bak", "tmp");

    /** {@code clashes} is set where not even the whole file name tells it from another. */
    record Item(Path file, String plan, boolean clashes) {
        String name() {
            return nameOf(file);
        }
    }

    private Listing() {}

    /** Leaves out the paths that are {@code spokenFor}, and with a notice whatever else is no problem. */
    static List<Item> of(Path folder, List<Path> spokenFor, Consumer<String> notices) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    Files.exists(folder)
                            ? folder + " is not a folder; plan a single file with solve"
                            : "There is no folder " + folder);
        }
        List<Path> files = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.sorted().toList()) {
                if (isClutter(nameOf(file)) || isAmong(file, spokenFor)) {
                    continue;
                }
                boolean special = Files.exists(file) && !Files.isRegularFile(file);
                if (special || NEVER_PROBLEMS.contains(OutputFormat.extensionOf(file))) {
                    passedOver.add(nameOf(file) + (Files.isDirectory(file) ? "/" : ""));
                } else {
                    files.add(file);
                }
            }
        } catch (IOException e) {
            throw new InputException("Cannot read " + folder + ": " + WholeFile.cause(e));
        }
        if (!passedOver.isEmpty()) {
            int shown = Math.min(5, passedOver.size());
            notices.accept("Not read as problems: " + String.join(", ", passedOver.subList(0, shown))
                    + (shown < passedOver.size() ? " and " + (passedOver.size() - shown) + " more" : ""));
        }
        if (files.isEmpty()) {
            throw new InputException(
                    folder + " holds no problems; put them in the folder itself, not in folders inside it");
        }
        return named(files, notices);
    }

    /** What file managers and spreadsheet programs leave behind. */
    private static boolean isClutter(String name) {
        return name.startsWith(".")
                || name.startsWith("~$")
                || name.endsWith("~")
                || name.equalsIgnoreCase("Thumbs.db")
                || name.equalsIgnoreCase("desktop.ini");
    }

    private static boolean isAmong(Path file, List<Path> others) throws IOException {
        for (Path other : others) {
            if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
                return true;
            }
        }
        return false;
    }

    private static List<Item> named(List<Path> files, Consumer<String> notices) {
        List<String> names = new ArrayList<>(files.stream().map(Listing::stemOf).toList());
        Map<String, Integer> uses;
        boolean changed;
        do {
            uses = new HashMap<>();
            for (String name : names) {
                uses.merge(folded(name), 1, Integer::sum);
            }
            // A whole name may in turn be another file's stem, as a.csv is for a.csv.json.
            changed = false;
            for (int i = 0; i < names.size(); i++) {
                if (uses.getOrDefault(folded(names.get(i)), 0) > 1
                        && !names.get(i).equals(nameOf(files.get(i)))) {
                    names.set(i, nameOf(files.get(i)));
                    changed = true;
                }
            }
        } while (changed);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Item item = new Item(files.get(i), names.get(i) + ".json", uses.getOrDefault(folded(names.get(i)), 0) > 1);
            if (!item.clashes() && !names.get(i).equals(stemOf(item.file()))) {
                notices.accept(item.name() + " shares its name with another file, so its plan is " + item.plan());
            }
            items.add(item);
        }
        return items;
    }

    /** Windows and macOS take such names for one, and plans get copied there. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stemOf(Path file) {
        String name = nameOf(file);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
