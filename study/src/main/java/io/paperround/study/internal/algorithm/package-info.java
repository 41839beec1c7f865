/** The algorithms of Osaba et al. (2016), as published. {@code docs/paper.md} lists each reading of the text. */
@NullMarked
package io.paperround.study.internal.algorithm;

import org.jspecify.annotations.NullMarked;
