package io.paperround.formats.internal.report;

import io.paperround.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The map tiles that the user named.
 *
 * @param origin the one server that the page may call
 */
public record Tiles(String template, String origin) {
    private static final Pattern URL = Pattern.compile("(https?://(?:[\\w.-]+|\\[[0-9a-fA-F:]+])(?::\\d+)?)/\\S*");

    /** Returns the address, or refuses one that a page could not use. */
    public static String require(String url) {
        return of(url).template;
    }

    public static Tiles of(String url) {
        String template = url.replace("{s}", "a").replace("{r}", "");
        Matcher parts = URL.matcher(template);
        if (!parts.matches() || !url.contains("{z}") || !url.contains("{x}") || !url.contains("{y}")) {
            throw new InputException("\"" + url + "\" is not the address of map tiles;"
                    + " give one such as https://tiles.example.org/{z}/{x}/{y}.png, or none");
        }
        return new Tiles(template, parts.group(1));
    }
}
