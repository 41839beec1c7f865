/** The one path from files and options to a checked plan. Not part of the API. */
@NullMarked
package io.paperround.planner.internal;

import org.jspecify.annotations.NullMarked;
