/** Plans in words: the summary for a terminal, and the wording that driver sheets and reports share with it. */
@NullMarked
package io.paperround.formats.internal.summary;

import org.jspecify.annotations.NullMarked;
