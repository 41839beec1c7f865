/** Says why a plan leaves stops out, and what would serve them. Estimates guide, and the checker has the last word. */
@NullMarked
package io.paperround.internal.reasons;

import org.jspecify.annotations.NullMarked;
