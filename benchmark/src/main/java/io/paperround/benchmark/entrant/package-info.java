/** How each solver is started and its answer read. */
@NullMarked
package io.paperround.benchmark.entrant;

import org.jspecify.annotations.NullMarked;
