/**
 * The model, the solver and the plan checker. Times are seconds, and times of day are seconds after the midnight that
 * begins the planning day. Packages named {@code internal} are not part of the API.
 */
@NullMarked
package io.paperround;

import org.jspecify.annotations.NullMarked;
