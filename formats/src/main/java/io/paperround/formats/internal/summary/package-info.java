/** Plans as text for a terminal. */
@NullMarked
package io.paperround.formats.internal.summary;

import org.jspecify.annotations.NullMarked;
