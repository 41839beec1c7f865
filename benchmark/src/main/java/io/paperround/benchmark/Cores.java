package io.paperround.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a run to its cores, so that a JVM's compiler and collector cannot borrow one that a native peer lacks. */
record Cores(List<Integer> allowed) {
    private static final String LISTED = "Cpus_allowed_list:";

    /** None where there is no {@code taskset}: runs are then not pinned. */
    static Cores find() throws IOException {
        Path status = Path.of("/proc/self/status");
        boolean taskset = Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "taskset")));
        if (!taskset || !Files.exists(status)) {
            return new Cores(List.of());
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith(LISTED))
                .map(line -> parse(line.substring(LISTED.length()).strip()))
                .findFirst()
                .orElse(new Cores(List.of()));
    }

    /** Reads a list such as {@code 0-3,8}. */
    static Cores parse(String list) {
        List<Integer> cores = new ArrayList<>();
        for (String range : list.split(",", -1)) {
            String[] ends = range.split("-", -1);
            IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                    .forEach(cores::add);
        }
        return new Cores(cores);
    }

    List<String> pinning(int first, int count) {
        if (allowed.isEmpty()) {
            return List.of();
        }
        String cores =
                allowed.stream().skip(first).limit(count).map(String::valueOf).collect(Collectors.joining(","));
        return List.of("taskset", "-c", cores);
    }
}
