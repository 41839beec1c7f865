/** The server as a whole: its settings, and starting and stopping it. */
@NullMarked
package io.paperround.server.internal;

import org.jspecify.annotations.NullMarked;
