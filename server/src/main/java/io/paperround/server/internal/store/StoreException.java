package io.paperround.server.internal.store;

import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/** The job database could not do what was asked, and is as it was before. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(SQLException cause) {
        super(
                isFull(cause)
                        ? "The server's disk is full or cannot be written; free some space on it"
                        : "The job database failed: " + cause.getMessage(),
                cause);
    }

    public boolean isDiskFull() {
        return getCause() instanceof SQLException cause && isFull(cause);
    }

    /** A quota or a file-size limit reaches SQLite as a failed write, not as a full disk. */
    private static boolean isFull(SQLException cause) {
        int code = cause.getErrorCode() & 0xFF;
        return code == SQLiteErrorCode.SQLITE_FULL.code || code == SQLiteErrorCode.SQLITE_IOERR.code;
    }
}
