package io.paperround.server.internal.store;

import io.paperround.InputException;
import java.nio.file.Path;
import java.util.List;

/** The tables of the job database, and its version. */
final class Schema {
    static final int VERSION = 1;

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

    /** Makes the tables in an empty database. One that is newer, or another program's, is refused untouched. */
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
            database.atomically(() -> {
                TABLES.forEach(database::execute);
                database.execute("PRAGMA application_id = " + APPLICATION);
                database.execute("PRAGMA user_version = " + VERSION);
            });
        }
        // With a write-ahead log, a status call never waits for a write.
        database.execute("PRAGMA journal_mode = WAL");
        database.execute("PRAGMA journal_size_limit = " + LOG_BYTES);
    }
}
