/** Makes problems: provinces of any size, and instances by the paper's recipe. */
@NullMarked
package io.paperround.study.internal.generate;

import org.jspecify.annotations.NullMarked;
