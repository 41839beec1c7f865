package io.paperround.server.internal.store;

import io.paperround.InputException;
import io.paperround.Plan;
import io.paperround.formats.internal.Source;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The jobs under a data folder. A write is on disk when it returns; one that fails changes nothing. */
public final class JobStore implements AutoCloseable {
    public static final String FILE = "jobs.db";

    private final FolderLock lock;
    private final Database writer;
    private final Database reader;

    private JobStore(FolderLock lock, Database writer, Database reader) {
        this.lock = lock;
        this.writer = writer;
        this.reader = reader;
    }

    /** Opens the store, or makes it. A folder or a database that cannot be used is an {@link InputException}. */
    public static JobStore open(Path folder) {
        NativeLibrary.load();
        FolderLock lock = new FolderLock(folder);
        Path file = folder.resolve(FILE);
        Database writer = null;
        try {
            writer = new Database(file);
            Schema.install(writer, file);
            return new JobStore(lock, writer, new Database(file));
        } catch (StoreException | InputException e) {
            if (writer != null) {
                writer.close();
            }
            lock.close();
            throw e instanceof InputException ? e : new InputException("Cannot open " + file + ". " + e.getMessage());
        }
    }

    /** Stores a job that waits for its turn. */
    public void add(Job job, Submission submission) {
        write(() -> insert(job, submission));
    }

    /** Stores a job that already has its plan. */
    public void add(Job job, Submission submission, byte[] plan) {
        write(() -> {
            insert(job, submission);
            conclude(job, plan);
        });
    }

    /** Records how a job ended, unless it has been deleted. */
    public void finish(Job job, byte @Nullable [] plan) {
        write(() -> conclude(job, plan));
    }

    /** Whether there was such a job. */
    public boolean delete(String id) {
        boolean found = find(id).isPresent();
        write(() -> writer.update("DELETE FROM jobs WHERE id = ?", id));
        return found;
    }

    public Optional<Job> find(String id) {
        return reader.query("SELECT * FROM jobs WHERE id = ?", JobStore::job, id).stream()
                .findFirst();
    }

    public List<Job> newest(int limit, int offset) {
        return reader.query("SELECT * FROM jobs ORDER BY number DESC LIMIT ? OFFSET ?", JobStore::job, limit, offset);
    }

    /** Oldest first. */
    public List<Job> unfinished() {
        return reader.query("SELECT * FROM jobs WHERE state = 'queued' ORDER BY number", JobStore::job);
    }

    public Optional<Submission> submission(String id) {
        // The files are read last: if they are still there, no delete came between the two reads.
        List<Submission.Option> options = reader.query(
                "SELECT name, value FROM options WHERE job = ? ORDER BY position",
                row -> new Submission.Option(row.getString(1), row.getString(2)),
                id);
        Map<String, Source> files = reader
                .query(
                        "SELECT part, name, content FROM files WHERE job = ?",
                        row -> Map.entry(row.getString(1), Source.of(row.getString(2), row.getBytes(3))),
                        id)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return files.isEmpty() ? Optional.empty() : Optional.of(new Submission(files, options));
    }

    /** The plan's JSON, as it was written when the job ended. */
    public Optional<byte[]> plan(String id) {
        return reader.query("SELECT json FROM plans WHERE job = ?", row -> row.getBytes(1), id).stream()
                .findFirst();
    }

    /** Lets the database grow by so many pages and no more, which to SQLite is a full disk. */
    public void limitGrowth(int pages) {
        writer.execute("PRAGMA max_page_count = " + (writer.number("PRAGMA page_count") + pages));
    }

    /** On a full disk, emptying the log into the database lets the log's own space be used again. */
    private void write(Runnable work) {
        try {
            writer.atomically(work);
        } catch (StoreException e) {
            if (!e.isDiskFull()) {
                throw e;
            }
            writer.execute("PRAGMA wal_checkpoint(RESTART)");
            writer.atomically(work);
        }
    }

    private void insert(Job job, Submission submission) {
        writer.update(
                "INSERT INTO jobs (id, name, stops, time_limit, created, state) VALUES (?, ?, ?, ?, ?, 'queued')",
                job.id(),
                job.name(),
                job.stops(),
                job.timeLimit(),
                millis(job.created()));
        int position = 0;
        for (Submission.Option option : submission.options()) {
            writer.update(
                    "INSERT INTO options VALUES (?, ?, ?, ?)", job.id(), position++, option.name(), option.value());
        }
        submission
                .files()
                .forEach((part, file) -> writer.update(
                        "INSERT INTO files VALUES (?, ?, ?, ?)", job.id(), part, file.name(), file.bytes()));
    }

    private void conclude(Job job, byte @Nullable [] plan) {
        int found = writer.update(
                "UPDATE jobs SET state = ?, started = ?, finished = ?, stopped_early = ?, error = ? WHERE id = ?",
                job.state().label(),
                millis(job.started()),
                millis(job.finished()),
                job.stoppedEarly(),
                job.error(),
                job.id());
        Job.Best best = job.best();
        if (found > 0 && best != null) {
            writer.update(
                    "UPDATE jobs SET status = ?, cost = ?, lower_bound = ?, routes = ?, unserved = ? WHERE id = ?",
                    best.status().name().toLowerCase(Locale.ROOT),
                    best.cost(),
                    best.lowerBound(),
                    best.routes(),
                    best.unserved(),
                    job.id());
            writer.update("INSERT INTO plans VALUES (?, ?)", job.id(), plan);
        }
    }

    private static Job job(ResultSet row) throws SQLException {
        return new Job(
                row.getString("id"),
                row.getString("name"),
                row.getInt("stops"),
                row.getDouble("time_limit"),
                Instant.ofEpochMilli(row.getLong("created")),
                Job.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                instant(row, "started"),
                instant(row, "finished"),
                best(row),
                row.getBoolean("stopped_early"),
                row.getString("error"));
    }

    private static Job.@Nullable Best best(ResultSet row) throws SQLException {
        String status = row.getString("status");
        return status == null
                ? null
                : new Job.Best(
                        Plan.Status.valueOf(status.toUpperCase(Locale.ROOT)),
                        row.getDouble("cost"),
                        row.getObject("lower_bound") == null ? null : row.getDouble("lower_bound"),
                        row.getInt("routes"),
                        row.getInt("unserved"));
    }

    private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : Instant.ofEpochMilli(row.getLong(column));
    }

    private static @Nullable Long millis(@Nullable Instant instant) {
        return instant == null ? null : instant.toEpochMilli();
    }

    @Override
    public void close() {
        reader.close();
        writer.close();
        lock.close();
    }
}
