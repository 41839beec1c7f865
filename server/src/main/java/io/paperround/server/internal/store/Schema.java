package io.paperround.server.internal.store;

import io.paperround.InputException;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The tables of the job database, and the way from each version to the next. */
final class Schema {
    /** The first takes a database from version 1 to 2, and so on. A new database is made at version 1 and passes all. */
    private static final List<Consumer<Database>> MIGRATIONS = List.of(
            // Version 1 read a sheet by its headers alone.
            database -> markSheets(database, "literal"),
            // Version 2 read no rule of the working day from a sheet.
            database -> markSheets(database, "basic-columns"));

    static final int VERSION = 1 + MIGRATIONS.size();

    /** "PPRD", in the header field by which SQLite files say whose they are. */
    private static final int APPLICATION = 0x50505244;

    /** What the log shrinks back to after a large upload. */
    private static final int LOG_BYTES = 4 << 20;

    private static final List<String> TABLES = List.of("""
            CREATE TABLE jobs (
              number INTEGER PRIMARY KEY AUTOINCREMENT,
              id TEXT NOT NULL UNIQUE,
              name TEXT NOT NULL,
              stops INTEGER NOT NULL,
              time_limit REAL NOT NULL,
              created INTEGER NOT NULL,
              state TEXT NOT NULL CHECK (state IN ('queued', 'done', 'failed', 'cancelled')),
              started INTEGER,
              finished INTEGER,
              status TEXT,
              cost REAL,
              lower_bound REAL,
              routes INTEGER,
              unserved INTEGER,
              stopped_early INTEGER NOT NULL DEFAULT 0,
              error TEXT)""", """
            CREATE TABLE options (
              job TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
              position INTEGER NOT NULL,
              name TEXT NOT NULL,
              value TEXT NOT NULL,
              PRIMARY KEY (job, position)) WITHOUT ROWID""", """
            CREATE TABLE files (
              job TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
              part TEXT NOT NULL,
              name TEXT NOT NULL,
              content BLOB NOT NULL,
              PRIMARY KEY (job, part))""", """
            CREATE TABLE plans (
              job TEXT PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
              json BLOB NOT NULL)""");

    private Schema() {}

    /** Brings an empty or older database to this version, wholly or not at all. One that is newer, or another program's, is refused untouched. */
    static void install(Database database, Path file) {
        long version = database.number("PRAGMA user_version");
        boolean empty = database.number("SELECT count(*) FROM sqlite_schema") == 0;
        if (!empty && database.number("PRAGMA application_id") != APPLICATION) {
            throw new InputException(file + " is another program's database; give another folder with --data");
        }
        if (version > VERSION) {
            throw new InputException(file + " is a job database of version " + version
                    + ", and this Paperround reads up to version " + VERSION
                    + "; use a newer Paperround, or give another folder with --data");
        }
        if (empty) {
            // Deleting a job then gives its space back to the disk.
            database.execute("PRAGMA auto_vacuum = FULL");
        }
        if (empty || version < VERSION) {
            database.atomically(() -> {
                if (empty) {
                    TABLES.forEach(database::execute);
                    database.execute("PRAGMA application_id = " + APPLICATION);
                }
                MIGRATIONS.stream().skip(empty ? 0 : Math.max(0, version - 1)).forEach(step -> step.accept(database));
                database.execute("PRAGMA user_version = " + VERSION);
            });
        }
        // With a write-ahead log, a status call never waits for a write.
        database.execute("PRAGMA journal_mode = WAL");
        database.execute("PRAGMA journal_size_limit = " + LOG_BYTES);
    }

    /** A stored plan needs its upload to be read as it was then, so each job with a sheet gains the flag that does so. */
    private static void markSheets(Database database, String flag) {
        for (String job : database.query("SELECT id FROM jobs", row -> row.getString(1))) {
            List<Boolean> sheets = database.query(
                    "SELECT part, name, content FROM files WHERE job = ? AND part IN (?, 'fleet')",
                    row -> row.getString(1).equals("fleet") || isSheet(Source.of(row.getString(2), row.getBytes(3))),
                    job,
                    Submission.INPUT);
            if (sheets.contains(true)) {
                database.update(
                        "INSERT INTO options SELECT ?1, coalesce(max(position) + 1, 0), ?2, 'true'"
                                + " FROM options WHERE job = ?1",
                        job,
                        flag);
            }
        }
    }

    /** One upload that cannot be read must not shut the other jobs out. */
    private static boolean isSheet(Source input) {
        try {
            return InputFormat.of(input) == InputFormat.SHEET;
        } catch (InputException unreadable) {
            return false;
        }
    }
}
