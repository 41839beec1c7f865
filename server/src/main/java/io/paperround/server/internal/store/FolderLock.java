package io.paperround.server.internal.store;

import io.paperround.InputException;
import io.paperround.formats.internal.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second server out of a data folder, where both would run the same jobs. It ends with the process. */
final class FolderLock implements AutoCloseable {
    private final FileChannel channel;

    FolderLock(Path folder) {
        try {
            Files.createDirectories(folder);
            channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquired()) {
                close();
                throw new InputException("Another Paperround server is using " + folder
                        + "; stop it, or give another folder with --data");
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot keep jobs in " + folder + ": " + WholeFile.cause(e) + "; give another folder with --data");
        }
    }

    private boolean acquired() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
