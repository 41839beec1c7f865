package io.paperround.formats.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Sets names beside what they name so that none covers another. One with no room waits for a closer zoom. */
final class Labels {
    static final int NO_ROUTE = -1;

    /** The rank of a label that is placed before all others. */
    static final int FIRST = Integer.MAX_VALUE;

    private static final int MOST_LABELS = 600;
    private static final int MOST_LETTERS = 28;
    private static final double LETTER_WIDTH = 7.2;
    private static final double HEIGHT = 17;

    /** With more labels than this, each keeps its distance, or together they would hide the map. */
    private static final int MOST_CLOSE_LABELS = 40;

    private static final double DISTANCE = 26;

    /** Across and down from the subject, the best first. */
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    /**
     * A name to place.
     *
     * @param gap pixels to keep clear around the subject
     * @param isBadge on the route's colour, as a vehicle's name is
     * @param rank the higher, the sooner it is given room
     */
    record Label(String text, Box subject, double gap, int route, boolean isBadge, int rank) {
        Label {
            text = text.codePointCount(0, text.length()) <= MOST_LETTERS
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, MOST_LETTERS - 1)) + "…";
        }

        double width() {
            return text.length() * LETTER_WIDTH + (isBadge ? 12 : 4);
        }
    }

    /** The anchor moves with the map; the offset from it is in pixels at every zoom. */
    private record Placed(Label label, Spot anchor, Spot offset) {
        Box at(int zoom) {
            return Box.centred(anchor.x() * zoom + offset.x(), anchor.y() * zoom + offset.y(), label.width(), HEIGHT);
        }
    }

    private final Frame frame;
    private final List<Label> waiting = new ArrayList<>();
    private final List<Box> reserved = new ArrayList<>();
    private final List<Spot> shunned = new ArrayList<>();

    Labels(Frame frame) {
        this.frame = frame;
    }

    void add(Label label) {
        waiting.add(label);
    }

    /** No label of the unzoomed drawing covers this. */
    void reserve(Box box) {
        reserved.add(box);
    }

    /** A label takes the free side that covers fewest of these. */
    void shun(List<Spot> spots) {
        shunned.addAll(spots);
    }

    Markup draw(int closestZoom) {
        waiting.sort(Comparator.comparingInt(Label::rank).reversed());
        List<Label> left = waiting.subList(0, Math.min(waiting.size(), MOST_LABELS));
        List<Placed> placed = new ArrayList<>();
        Markup svg = new Markup();
        for (int zoom = 1; zoom <= closestZoom; zoom *= 2) {
            List<Box> taken = new ArrayList<>(zoom == 1 ? reserved : List.of());
            for (Placed earlier : placed) {
                taken.add(earlier.at(zoom));
            }
            boolean isLastChance = zoom > 1 && zoom == closestZoom;
            double distance = waiting.size() > MOST_CLOSE_LABELS && !isLastChance ? DISTANCE : 0;
            List<Label> crowded = new ArrayList<>();
            for (Label label : left) {
                Optional<Placed> place =
                        place(label, zoom, taken, label.isBadge() || label.rank() == FIRST ? 0 : distance);
                if (place.isPresent()) {
                    placed.add(place.get());
                    taken.add(place.get().at(zoom));
                    write(svg, place.get(), zoom);
                } else {
                    crowded.add(label);
                }
            }
            left = crowded;
        }
        return svg;
    }

    private Optional<Placed> place(Label label, int zoom, List<Box> taken, double distance) {
        Box page = new Box(0, 0, (double) frame.width * zoom, (double) frame.height * zoom).grown(-3);
        Placed best = null;
        int fewest = Integer.MAX_VALUE;
        for (int side = 0; side < SIDES.length && fewest > 0; side++) {
            Placed candidate = beside(label, SIDES[side][0], SIDES[side][1]);
            Box box = candidate.at(zoom);
            if (page.contains(box) && isFree(box.grown(distance), taken)) {
                int covered = zoom == 1 ? covered(box.grown(2)) : 0;
                if (covered < fewest) {
                    fewest = covered;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isFree(Box box, List<Box> taken) {
        for (Box other : taken) {
            if (other.overlaps(box)) {
                return false;
            }
        }
        return true;
    }

    private int covered(Box box) {
        int count = 0;
        for (Spot spot : shunned) {
            count += box.contains(spot) ? 1 : 0;
        }
        return count;
    }

    private static Placed beside(Label label, int across, int down) {
        Box subject = label.subject();
        double reach = across != 0 && down != 0 ? 0.7 : 1;
        return new Placed(
                label,
                new Spot(
                        subject.centre().x() + across * reach * subject.width() / 2,
                        subject.centre().y() + down * reach * subject.height() / 2),
                new Spot(
                        across * (reach * label.gap() + label.width() / 2), down * (reach * label.gap() + HEIGHT / 2)));
    }

    private static void write(Markup svg, Placed placed, int zoom) {
        Label label = placed.label();
        Box box = Box.centred(placed.offset().x(), placed.offset().y(), label.width(), HEIGHT);
        svg.add(
                "<g transform=\"translate({} {})\"",
                placed.anchor().x(),
                placed.anchor().y());
        if (label.route() != NO_ROUTE) {
            svg.add(" data-route=\"{}\"", label.route());
        }
        if (zoom > 1) {
            svg.add(" data-zoom=\"{}\" visibility=\"hidden\"", zoom);
        }
        svg.add("><g class=\"fixed\">");
        if (label.isBadge()) {
            svg.add(
                    "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"8.5\" fill=\"{}\"/>",
                    box.left(),
                    box.top(),
                    box.width(),
                    box.height(),
                    Palette.colour(label.route()));
        }
        svg.add("<text x=\"{}\" y=\"{}\"", placed.offset().x(), placed.offset().y() + 4);
        if (label.isBadge()) {
            svg.add(" fill=\"{}\" stroke=\"none\"", Palette.textOn(label.route()));
        }
        svg.add(">{}</text></g></g>", label.text());
    }
}
