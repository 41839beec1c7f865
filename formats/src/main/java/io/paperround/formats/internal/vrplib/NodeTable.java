package io.paperround.formats.internal.vrplib;

import io.paperround.InputException;
import io.paperround.Window;
import io.paperround.formats.internal.Faults;
import io.paperround.internal.MessageNumbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntConsumer;

/** A section whose rows each start with the number of a node, a town or a vehicle. */
final class NodeTable {
    /** In place of a count of figures, for rows that each hold a list. */
    static final int ANY_WIDTH = -1;

    private final Section section;
    private final int first;
    private final int[] rowOf;
    private final Faults faults;

    NodeTable(Section section, int first, int last, int figures, Faults faults) {
        this.first = first;
        this.faults = faults;
        this.section = section;
        rowOf = new int[last + 1];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < section.rows(); row++) {
            double node = section.get(row, 0);
            String fault = null;
            if (figures != ANY_WIDTH && section.width(row) != figures + 1) {
                fault = "A row of " + section.name + " needs " + (figures + 1) + " numbers; this one has "
                        + section.width(row);
            } else if (node != first && !isNumbered(node, last)) {
                fault = "The rows of " + section.name + " must be numbered from " + first + " to " + last;
            } else if (rowOf[(int) node] >= 0) {
                fault = section.name + " lists this number twice; keep one row";
            } else {
                rowOf[(int) node] = row;
            }
            if (fault != null) {
                faults.add(section.lineOfRow(row), null, MessageNumbers.number(node), fault);
            }
        }
        faults.throwIfAny();
        for (int node = first; node <= last; node++) {
            if (rowOf[node] < 0) {
                throw faults.fatal(
                        section.line,
                        null,
                        null,
                        section.name + " has " + section.rows() + " of its " + (last + 1 - first)
                                + " rows, and none for " + node);
            }
        }
    }

    static boolean isNumbered(double node, int nodes) {
        return node >= 1 && node <= nodes && node == (int) node;
    }

    /** One of the figures after the node's number, counted from 0. */
    double get(int node, int figure) {
        return section.get(rowOf[node], figure + 1);
    }

    /** All the figures after the node's number. */
    double[] list(int node) {
        double[] figures = new double[section.width(rowOf[node]) - 1];
        Arrays.setAll(figures, figure -> get(node, figure));
        return figures;
    }

    /** Two figures as the hours from one to the other. */
    Window window(int node, int figure) {
        double opens = get(node, figure);
        double closes = get(node, figure + 1);
        if (closes < opens) {
            throw new InputException("The window closes at " + MessageNumbers.number(closes) + ", before it opens at "
                    + MessageNumbers.number(opens));
        }
        return new Window(opens, closes);
    }

    /** Reads each row. What the reader refuses becomes a fault of that row. */
    void forEach(IntConsumer read) {
        for (int node = first; node < rowOf.length; node++) {
            try {
                read.accept(node);
            } catch (InputException e) {
                faults.add(line(node), null, figures(node), e);
            }
        }
    }

    private String figures(int node) {
        StringJoiner text = new StringJoiner(" ");
        for (double figure : list(node)) {
            text.add(MessageNumbers.amount(BigDecimal.valueOf(figure)));
        }
        return text.toString();
    }

    int line(int node) {
        return section.lineOfRow(rowOf[node]);
    }
}
