package io.paperround.formats.internal.report;

import java.util.HexFormat;

/**
 * Colours for routes that stay apart under the usual kinds of colour blindness: six of Okabe and Ito's, and two darker
 * ones of Paul Tol's. They repeat after eight, so a drawing also names its routes.
 */
public final class Palette {
    static final String INK = "#1c2430";
    static final String PAPER = "#f8f7f3";
    static final String SOFT = "#5a6473";
    static final String ALERT = "#a3200f";

    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x332288, 0xe69f00, 0x56b4e9, 0x882255
    };

    private Palette() {}

    /** As {@code #rrggbb}, for a route counted from 0. */
    public static String colour(int route) {
        return tint(route, 1);
    }

    /** The route's colour mixed with white: all white at strength 0. */
    static String tint(int route, double strength) {
        int colour = COLOURS[route % COLOURS.length];
        StringBuilder hex = new StringBuilder("#");
        for (int shift = 16; shift >= 0; shift -= 8) {
            long channel = Math.round(255 - (255 - (colour >> shift & 0xff)) * strength);
            hex.append(HexFormat.of().toHexDigits((byte) channel));
        }
        return hex.toString();
    }

    /** For text on the route's colour. */
    static String textOn(int route) {
        int colour = COLOURS[route % COLOURS.length];
        double brightness = 0.3 * (colour >> 16) + 0.59 * (colour >> 8 & 0xff) + 0.11 * (colour & 0xff);
        return brightness > 140 ? INK : "#fff";
    }
}
