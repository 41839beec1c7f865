package io.paperround.formats.internal;

import io.paperround.InputException;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files whole or not at all: to a draft beside each, which then takes its place. */
public final class WholeFile {
    /** What goes into a file. It may close the stream or leave it open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) throws IOException {
        writeAll(Map.of(file, content));
    }

    /** No file is replaced until every one has been drafted. */
    public static void writeAll(Map<Path, Content> files) throws IOException {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                Path target = followed(file.getKey());
                Path draft = target.resolveSibling(".paperround-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
                drafts.put(draft, target);
                try {
                    draft(draft, target, file.getValue());
                } catch (IOException e) {
                    throw unwritten(file.getKey(), e);
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                try {
                    Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw unwritten(draft.getValue(), e);
                }
            }
        } finally {
            for (Path draft : drafts.keySet()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static IOException unwritten(Path file, IOException e) {
        return new IOException("Cannot write " + file + ": " + cause(e), e);
    }

    /** Refuses, with an {@link InputException}, a path that {@link #write} would fail on. Call it before long work. */
    public static void requireWritable(Path file) {
        try {
            Path target = followed(file);
            Path folder = target.getParent();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
            } else if (folder == null || !Files.isDirectory(folder)) {
                throw new IOException("there is no folder " + folder);
            } else if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.exists(target)) {
                // Only opening it shows that, on Windows, a spreadsheet program still holds yesterday's sheets.
                FileChannel.open(target, StandardOpenOption.WRITE).close();
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + cause(e));
        }
    }

    /** Why a file could not be read or written, in words for the user. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? e.toString() : reason;
    }

    /** A stream that a writer may close without closing the one beneath it. */
    public static OutputStream shielded(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    private static void draft(Path draft, Path target, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (access != null && Files.exists(target)) {
                access.setPermissions(Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(shielded(out));
            out.flush();
            channel.force(false);
        }
    }

    /** A symbolic link stays a link: the file behind it is replaced. */
    private static Path followed(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }
}
