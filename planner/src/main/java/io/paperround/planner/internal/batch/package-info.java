/** Plans a folder of problems, here or on a cluster. */
@NullMarked
package io.paperround.planner.internal.batch;

import org.jspecify.annotations.NullMarked;
