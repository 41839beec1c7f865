/** The tests of section 5.3. */
@NullMarked
package io.paperround.study.internal.stats;

import org.jspecify.annotations.NullMarked;
