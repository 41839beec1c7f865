/** VROOM's JSON, in and out. */
@NullMarked
package io.paperround.formats.internal.vroom;

import org.jspecify.annotations.NullMarked;
