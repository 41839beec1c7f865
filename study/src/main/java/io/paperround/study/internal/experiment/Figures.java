package io.paperround.study.internal.experiment;

/** One algorithm's part of a row of the paper's Table 4, be the runs theirs or ours. */
public record Figures(double average, double deviation, double seconds, double convergenceSeconds) {}
