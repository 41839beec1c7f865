package io.paperround.server.internal.http;

import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.server.internal.store.Submission;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Promise;

/** Reads a job sent as a multipart form. */
final class Upload {
    private static final int MOST_PARTS = 2_000;
    private static final int LONGEST_NAME = 120;

    private Upload() {}

    static Submission read(String contentType, byte[] body) {
        Fields fields = new Fields();
        try (MultiPartFormData.Parts parts = parse(contentType, body)) {
            for (MultiPart.Part part : parts) {
                String name = String.valueOf(part.getName());
                byte[] content = content(part);
                if (part.getFileName() == null) {
                    fields.option(name, new String(content, StandardCharsets.UTF_8));
                } else {
                    fields.file(name, Source.of(bare(part.getFileName(), name), content));
                }
            }
        } catch (IOException | CompletionException e) {
            throw new InputException("The body is not a whole multipart form of at most " + MOST_PARTS + " parts");
        }
        return fields.submission("There are no stops; upload them in a part named " + Submission.INPUT);
    }

    private static MultiPartFormData.Parts parse(String contentType, byte[] body) throws IOException {
        String boundary = MultiPart.extractBoundary(contentType);
        if (boundary == null || boundary.isEmpty()) {
            throw new IOException("No boundary");
        }
        MultiPartFormData.Parser parser = new MultiPartFormData.Parser(boundary);
        parser.setMaxMemoryFileSize(-1);
        parser.setMaxFileSize(-1);
        parser.setMaxLength(-1);
        parser.setMaxParts(MOST_PARTS);
        CompletableFuture<MultiPartFormData.Parts> parts = new CompletableFuture<>();
        parser.parse(Content.Source.from(ByteBuffer.wrap(body)), Promise.Invocable.toPromise(parts));
        return parts.join();
    }

    private static byte[] content(MultiPart.Part part) throws IOException {
        try (InputStream in = Content.Source.asInputStream(part.getContentSource())) {
            return in.readAllBytes();
        }
    }

    /** A file's name is only ever shown, but it loses its folders and control characters all the same. */
    private static String bare(String fileName, String otherwise) {
        String name = fileName.replaceAll("(?s)^.*[/\\\\]", "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return name.isEmpty() ? otherwise : name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }
}
