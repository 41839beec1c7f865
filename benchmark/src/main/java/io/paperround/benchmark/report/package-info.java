/** The record of a race, and its tables and plot. */
@NullMarked
package io.paperround.benchmark.report;

import org.jspecify.annotations.NullMarked;
