package io.paperround.server.internal.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.paperround.InputException;
import io.paperround.formats.internal.Source;
import io.paperround.server.internal.jobs.Limits;
import io.paperround.server.internal.jobs.Refusal;
import io.paperround.server.internal.store.Submission;
import java.io.IOException;

/** Reads the body of a request into memory, up to the limit. Nothing sent is ever put in a file. */
public final class Bodies {
    private static final String STARTED = "bodyStarted";

    private final Limits limits;

    public Bodies(Limits limits) {
        this.limits = limits;
    }

    public byte[] read(Context context) {
        try {
            if (context.req().getContentLengthLong() <= limits.bytes()) {
                context.attribute(STARTED, true);
                byte[] body = context.bodyInputStream().readNBytes(limits.bytes() + 1);
                if (body.length <= limits.bytes()) {
                    return body;
                }
            }
        } catch (IOException e) {
            throw new InputException("The request's body broke off before its end");
        }
        throw new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                "The request is over this server's limit of " + limits.megabytes() + " MB; serve --max-body raises it");
    }

    public Submission submission(Context context) {
        byte[] body = read(context);
        return context.isMultipartFormData() ? Upload.read(context.contentType(), body) : JobBody.read(body);
    }

    /** Most clients read no answer until they have sent everything, and would take a refusal for a broken line. */
    static void discardRest(Context context) {
        if (context.header("Expect") == null || context.attribute(STARTED) != null) {
            try {
                context.bodyInputStream().skip(Source.MOST_BYTES);
            } catch (IOException e) {
                context.header("Connection", "close");
            }
        }
    }
}
