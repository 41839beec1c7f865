package io.paperround;

/**
 * The leg to a stop or a depot, and the times there.
 *
 * @param start when the work there begins, set-up included
 */
record Call(double legSeconds, double legMetres, double arrival, double start, double departure) {}
