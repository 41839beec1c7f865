/** The command line. Its commands and options are promised; its classes are not. */
@NullMarked
package io.paperround.cli;

import org.jspecify.annotations.NullMarked;
