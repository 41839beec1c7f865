package io.paperround.formats.internal.sheet;

import io.paperround.formats.internal.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks a workbook once into a small buffer, to refuse one that passes a limit before any of it is parsed. */
final class WorkbookGuard {
    private static final long MOST_BYTES = (long) Limits.INFLATED_MEGABYTES << 20;
    private static final long DOCTYPE = packed("<!DOCTYP");
    private static final long ROW_END = packed("row>");
    private static final long VALUE_END = packed("v>");
    private static final long INLINE_END = packed("is>");
    private static final long ADDRESS = packed(" r=\"");

    private final String file;
    private final byte[] buffer = new byte[1 << 16];
    private long inflated;

    private WorkbookGuard(String file) {
        this.file = file;
    }

    /** Returns whether the workbook has styles, without which its cells have no formats to ask for. */
    static boolean check(Source source) throws IOException {
        WorkbookGuard guard = new WorkbookGuard(source.name());
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw Limits.refusal(
                        source.name(),
                        0,
                        "The file is an .ods or .zip file, not an .xlsx workbook; save it as .xlsx or CSV");
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long declared = 0;
            boolean styled = false;
            for (ZipArchiveEntry part : parts) {
                declared += Math.max(0, part.getSize());
                guard.requireWithin(declared);
                styled |= part.getName().toLowerCase(Locale.ROOT).contains("styles");
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    guard.scan(in);
                }
            }
            return styled;
        }
    }

    /** Watches the last eight bytes go by. Zero bytes are skipped, so that UTF-16 reads like UTF-8. */
    private void scan(InputStream in) throws IOException {
        long last = 0;
        int rows = 0;
        int sinceTag = 0;
        boolean filled = false;
        int read = in.readNBytes(buffer, 0, buffer.length);
        boolean xml = isXml(read);
        for (; read > 0; read = in.read(buffer)) {
            inflated += read;
            requireWithin(inflated);
            for (int i = 0; xml && i < read; i++) {
                byte b = buffer[i];
                last = b == 0 ? last : (last << 8) | (b & 0xFF);
                sinceTag++;
                if (b == '>') {
                    sinceTag = 0;
                    filled |= (last & 0xFFFF) == VALUE_END || (last & 0xFFFFFF) == INLINE_END;
                    if (filled && (last & 0xFFFFFFFFL) == ROW_END) {
                        filled = false;
                        rows++;
                    }
                } else if (last == DOCTYPE) {
                    throw Limits.refusal(
                            file, 0, "The file holds XML with a DOCTYPE, which no spreadsheet writes; save it again");
                } else if (last >>> 32 == ADDRESS && (last & 0x40404040) == 0x40404040) {
                    // Four letters in a cell's address: the parser would make room for every column before it.
                    throw Limits.tooWide(file, 0);
                }
            }
            if (rows > Limits.ROWS) {
                throw Limits.tooManyRows(file);
            } else if (sinceTag > Limits.ROW_CHARACTERS) {
                throw Limits.tooLong(file, 0);
            }
        }
    }

    /** Pictures and printer settings start with something other than a tag. */
    private boolean isXml(int read) {
        int first = 0;
        while (first < read && buffer[first] <= ' ') {
            first++;
        }
        return first == read || buffer[first] == '<';
    }

    private void requireWithin(long bytes) {
        if (bytes > MOST_BYTES || bytes < 0) {
            throw Limits.refusal(
                    file,
                    0,
                    "The file inflates to more than " + Limits.INFLATED_MEGABYTES
                            + " MB, which is the limit; save only the tab that is needed, or save it as CSV");
        }
    }

    private static long packed(String ascii) {
        long packed = 0;
        for (int i = 0; i < ascii.length(); i++) {
            packed = (packed << 8) | ascii.charAt(i);
        }
        return packed;
    }
}
