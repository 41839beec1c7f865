/** The queue, and the way from a submission to a plan. */
@NullMarked
package io.paperround.server.internal.jobs;

import org.jspecify.annotations.NullMarked;
