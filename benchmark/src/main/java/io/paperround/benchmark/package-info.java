/** Races Paperround against other solvers. None of this is shipped. */
@NullMarked
package io.paperround.benchmark;

import org.jspecify.annotations.NullMarked;
