/** The XML files of the Bizkaia benchmark. */
@NullMarked
package io.paperround.formats.internal.xml;

import org.jspecify.annotations.NullMarked;
