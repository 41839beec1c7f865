/** VRPLIB and TSPLIB problems, and their .sol files. */
@NullMarked
package io.paperround.formats.internal.vrplib;

import org.jspecify.annotations.NullMarked;
