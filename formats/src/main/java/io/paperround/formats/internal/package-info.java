/** What the readers and writers share. Not part of the API. */
@NullMarked
package io.paperround.formats.internal;

import org.jspecify.annotations.NullMarked;
