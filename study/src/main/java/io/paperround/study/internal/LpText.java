package io.paperround.study.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** Writes the CPLEX LP format, in lines short enough for every reader of it. */
final class LpText {
    private static final int WIDTH = 100;

    private final Writer out;
    private final String anyVariable;
    private int column;
    private boolean empty;

    /** The format has no empty sum, so one is written as zero times the given variable. */
    LpText(Writer out, String anyVariable) {
        this.out = out;
        this.anyVariable = anyVariable;
    }

    void line(String text) throws IOException {
        out.write((column > 0 ? "\n" : "") + text + "\n");
        column = 0;
    }

    /** Users' text may hold line ends, which would close the comment. */
    void comment(String text) throws IOException {
        String plain = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        line("\\ " + (plain.length() > 2 * WIDTH ? plain.substring(0, 2 * WIDTH) : plain));
    }

    void row(String name) throws IOException {
        word(name + ":");
        empty = true;
    }

    void term(double coefficient, String variable) throws IOException {
        String size = Math.abs(coefficient) == 1 ? "" : number(Math.abs(coefficient)) + " ";
        word((coefficient < 0 ? "- " : "+ ") + size + variable);
        empty = false;
    }

    /** Ends the objective. */
    void end() throws IOException {
        if (empty) {
            term(0, anyVariable);
        }
        line("");
    }

    void end(String relation, double value) throws IOException {
        if (empty) {
            term(0, anyVariable);
        }
        out.write(" " + relation + " " + number(value) + "\n");
        column = 0;
    }

    void word(String word) throws IOException {
        if (column > 0 && column + word.length() >= WIDTH) {
            out.write("\n  ");
            column = 2;
        }
        out.write(" " + word);
        column += word.length() + 1;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
