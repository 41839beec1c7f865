/** The embedded map and the OSRM client. Not part of the public API. */
@NullMarked
package io.paperround.roads.internal;

import org.jspecify.annotations.NullMarked;
