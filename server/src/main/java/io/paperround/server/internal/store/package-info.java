/** Jobs on disk, in SQLite. */
@NullMarked
package io.paperround.server.internal.store;

import org.jspecify.annotations.NullMarked;
