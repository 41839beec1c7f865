/** Paperround's own JSON for problems and plans. */
@NullMarked
package io.paperround.formats.internal.json;

import org.jspecify.annotations.NullMarked;
