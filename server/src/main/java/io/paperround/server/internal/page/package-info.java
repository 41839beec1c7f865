/** What the planning page asks of the server. */
@NullMarked
package io.paperround.server.internal.page;

import org.jspecify.annotations.NullMarked;
