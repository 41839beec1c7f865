/** Ruin and recreate under annealing, with towns as its units. Not part of the API. */
@NullMarked
package io.paperround.internal.search;

import org.jspecify.annotations.NullMarked;
