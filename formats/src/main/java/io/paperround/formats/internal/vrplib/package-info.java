/** Benchmark problems in VRPLIB's, TSPLIB's, Solomon's and Li and Lim's layouts, and their .sol files. */
@NullMarked
package io.paperround.formats.internal.vrplib;

import org.jspecify.annotations.NullMarked;
