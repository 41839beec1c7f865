/** The exact solver. {@code docs/proofs.md} explains the method. A set of towns is an int with a bit for each. */
@NullMarked
package io.paperround.internal.exact;

import org.jspecify.annotations.NullMarked;
