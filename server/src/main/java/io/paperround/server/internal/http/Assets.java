package io.paperround.server.internal.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page and its files from the jar. */
public final class Assets {
    static final String PREFIX = "/assets/";

    private static final String WEB = "/io/paperround/server/web/";
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final Pattern NAME = Pattern.compile("(?:(leaflet|js|css)/)?([a-z-]+\\.(?:js|css|svg|csv))");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "svg", "image/svg+xml",
            "json", Json.TYPE);

    private Assets() {}

    public static void register(RoutesConfig routes) {
        routes.get("/", context -> send(context, WEB + "index.html"));
        routes.get("/openapi.json", context -> send(context, "/io/paperround/server/openapi.json"));
        routes.get(PREFIX + "<name>", context -> {
            Matcher name = NAME.matcher(context.pathParam("name"));
            if (!name.matches()) {
                throw new NotFoundResponse();
            }
            send(context, "leaflet".equals(name.group(1)) ? LEAFLET + name.group(2) : WEB + name.group());
        });
    }

    private static void send(Context context, String resource) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new NotFoundResponse();
            }
            String extension = resource.substring(resource.lastIndexOf('.') + 1);
            context.contentType(TYPES.getOrDefault(extension, "text/plain")).result(in.readAllBytes());
        }
    }
}
