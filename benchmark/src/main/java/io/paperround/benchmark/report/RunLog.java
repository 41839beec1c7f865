package io.paperround.benchmark.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.paperround.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A race's runs, one line of JSON each, appended as they finish. A later line replaces an earlier one of its key. */
public final class RunLog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final Map<Run.Key, Run> runs = new LinkedHashMap<>();

    public RunLog(Path file) throws IOException {
        this.file = file;
        if (!Files.exists(file)) {
            return;
        }
        byte[] bytes = Files.readAllBytes(file);
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        List<String> lines =
                new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            Run run = parse(lines.get(row), row + 1);
            runs.put(run.key(), run);
        }
        if (whole < bytes.length) {
            // A race that was killed may have left half a line.
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.truncate(whole);
            }
        }
    }

    private Run parse(String line, int row) {
        try {
            return JSON.readValue(line, Run.class);
        } catch (JsonProcessingException unreadable) {
            throw new InputException(List.of(new InputException.Fault(
                    file.toString(), row, null, null, "This is not a run; remove the line, and it will be run again")));
        }
    }

    public synchronized boolean has(Run.Key key) {
        return runs.containsKey(key);
    }

    public synchronized void add(Run run) throws IOException {
        Files.writeString(
                file, JSON.writeValueAsString(run) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        runs.put(run.key(), run);
    }

    public synchronized List<Run> runs() {
        return List.copyOf(runs.values());
    }
}
