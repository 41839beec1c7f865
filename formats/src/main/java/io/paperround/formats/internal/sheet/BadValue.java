package io.paperround.formats.internal.sheet;

/** A cell that cannot be read. The table adds the file, row, column and value to the message. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    BadValue(String problem) {
        super(problem, null, false, false);
        this.problem = problem;
    }

    String problem() {
        return problem;
    }
}
