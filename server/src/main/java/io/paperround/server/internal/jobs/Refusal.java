package io.paperround.server.internal.jobs;

import io.javalin.http.HttpStatus;

/** A request that the server understood and will not carry out. The message is for whoever sent it. */
public final class Refusal extends RuntimeException {
    /** All that a caller is told of an exception that nobody expected. */
    public static final String OWN_FAULT =
            "Paperround failed through a fault of its own; the server's log has the details";

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final long retryAfter;

    public Refusal(HttpStatus status, String message) {
        this(status, message, 0);
    }

    private Refusal(HttpStatus status, String message, long retryAfter) {
        super(message, null, false, false);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    public static Refusal busy(String what, long seconds) {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS, what + "; try again in " + seconds + " s", seconds);
    }

    static Refusal noSuchJob() {
        return new Refusal(HttpStatus.NOT_FOUND, "There is no job with this id; it may have been deleted");
    }

    public HttpStatus status() {
        return status;
    }

    /** Seconds, or 0 where trying again would not help. */
    public long retryAfter() {
        return retryAfter;
    }
}
