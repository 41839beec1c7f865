package io.paperround.formats.internal;

import io.paperround.formats.internal.cells.SheetForm;
import io.paperround.formats.internal.json.JsonKind;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms that a problem comes in, told from the content and never from the name. */
public enum InputFormat {
    SHEET,
    JSON,
    VROOM,
    XML,
    VRPLIB,
    /** Solomon's text layout, or Li and Lim's. */
    SOLOMON;

    private static final Pattern VRPLIB_LINE =
            Pattern.compile("(?im)^\\h*((DIMENSION|EDGE_WEIGHT_TYPE)\\h*:\\h*\\S*|[A-Z_]+_SECTION)\\h*$");

    private static final Pattern SOLOMON_LINES = Pattern.compile("(?im)^\\h*VEHICLE[\\s\\h]+NUMBER\\h+CAPACITY\\h*$");

    /** Li and Lim's files have no words: the fleet in three numbers, then the depot, node 0, in nine. */
    private static final Pattern LI_LIM_LINES =
            Pattern.compile("\\h*\\d+(\\h+[\\d.]+){1,2}\\h*\\R[\\s\\h]*0(\\h+[-\\d.]+){8}\\h*\\R");

    public static InputFormat of(Source source) {
        String opening = openingOf(source);
        if (SheetForm.of(source) != SheetForm.TEXT) {
            return SHEET;
        } else if (isJson(opening)) {
            return switch (JsonKind.of(source)) {
                case PLAN, VROOM_ANSWER ->
                    throw source.refusal("This is a plan, not a problem; give the file that it was made from");
                case VROOM_REQUEST -> VROOM;
                case PROBLEM, UNKNOWN -> JSON;
            };
        } else if (opening.startsWith("<")) {
            return XML;
        } else if (SOLOMON_LINES.matcher(opening).find()
                || LI_LIM_LINES.matcher(opening).lookingAt()) {
            return SOLOMON;
        }
        return VRPLIB_LINE.matcher(opening).find() ? VRPLIB : SHEET;
    }

    /** An empty file would pass for a sheet. Where its name says otherwise, advice on columns would mislead. */
    static String openingOf(Source source) {
        String opening = source.opening().stripLeading();
        if (opening.isEmpty()
                && Stream.of("json", "xml", "vrp", "sol").anyMatch(source::hasExtension)
                && source.text(notice -> {}).isBlank()) {
            throw source.refusal("The file is empty");
        }
        return opening;
    }

    /**
     * A sheet's title may start with a bracket too, so a list must go on as JSON does. An object under a comment or a
     * code fence is JSON with a mistake, which the JSON reader can name.
     */
    static boolean isJson(String opening) {
        return opening.startsWith("{") || opening.matches("(?s)(\\[\\s*[\\[\\]{\"]|(//|/\\*|```)[^\n]*\n\\s*\\{).*");
    }
}
