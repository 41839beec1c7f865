/** Reads and writes problems and plans. Start at {@link io.paperround.formats.Problems}. */
@NullMarked
package io.paperround.formats;

import org.jspecify.annotations.NullMarked;
