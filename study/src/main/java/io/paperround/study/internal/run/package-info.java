/** Runs independent tasks, on this machine's cores or elsewhere. */
@NullMarked
package io.paperround.study.internal.run;

import org.jspecify.annotations.NullMarked;
