/** Writes sheets: those that drivers carry, and lists of stops. */
@NullMarked
package io.paperround.formats.internal.driver;

import org.jspecify.annotations.NullMarked;
