/** Reads stops, fleets, forbidden legs, matrices and routes from CSV, TSV and xlsx as people save them. */
@NullMarked
package io.paperround.formats.internal.sheet;

import org.jspecify.annotations.NullMarked;
