/** A problem in the terms that the peers share, and the set-ups of those written in Java. */
@NullMarked
package io.paperround.benchmark.peer;

import org.jspecify.annotations.NullMarked;
