package io.paperround.server.internal.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.paperround.server.internal.jobs.Refusal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands before every route: sets the security headers, then checks the host, the origin and the token. */
public final class Guard {
    static final String POLICY_HEADER = "Content-Security-Policy";

    /** A report carries a policy of its own, with the hashes of its style and script. This adds what it cannot. */
    static final String REPORT_POLICY = "frame-ancestors 'self'; form-action 'none'; connect-src 'none'";

    private static final Set<String> OPEN = Set.of("/", "/health", "/openapi.json");
    private static final String BEARER = "Bearer ";

    private final Access access;
    private final String policy;
    private final String session;

    public Guard(Access access, Optional<String> tileOrigin) {
        this.access = access;
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self';"
                + " img-src 'self'"
                + tileOrigin.map(origin -> " data: " + origin).orElse("")
                + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        session = HexFormat.of().formatHex(secret);
    }

    public void check(Context context) {
        context.header(POLICY_HEADER, policy)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = context.header("Host");
        if (host == null || !access.answersTo(host)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN, "The server does not answer to this host name; serve --allow-host adds one");
        }
        boolean open = OPEN.contains(context.path()) || context.path().startsWith(Assets.PREFIX);
        // A link from another site may open the page, and no more.
        if (isForeign(context.header("Origin"), host) || (!open && isCrossSite(context.header("Sec-Fetch-Site")))) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Pages of other sites may not call this server");
        }
        if (!open && !isSignedIn(context)) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Refusal(HttpStatus.UNAUTHORIZED, "Send this server's token as Authorization: Bearer TOKEN");
        }
    }

    /** Gives a browser that has shown the token a cookie, as links and event streams cannot carry a header. */
    public void signIn(Context context) {
        String origin = context.header("Origin");
        String secure = origin != null && origin.startsWith("https:") ? "; Secure" : "";
        context.header("Set-Cookie", cookie(context) + "=" + session + "; Path=/; HttpOnly; SameSite=Strict" + secure)
                .status(HttpStatus.NO_CONTENT);
    }

    private static boolean isForeign(@Nullable String origin, String host) {
        return origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }

    private static boolean isCrossSite(@Nullable String site) {
        return site != null && !site.equals("same-origin") && !site.equals("none");
    }

    private boolean isSignedIn(Context context) {
        String token = access.token();
        String given = context.header("Authorization");
        if (token != null && given != null && given.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return same(given.substring(BEARER.length()).strip(), token);
        }
        return token == null || same(context.cookie(cookie(context)), session);
    }

    /** A browser shares cookies between ports, so two servers on one machine each need a name. */
    private static String cookie(Context context) {
        return "paperround-" + context.req().getLocalPort();
    }

    private static boolean same(@Nullable String given, String secret) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
