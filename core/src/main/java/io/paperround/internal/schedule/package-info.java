/**
 * Times a given order of stops as well as it can be timed: it chooses when the vehicle goes out and where it takes its
 * breaks. The search prices routes by it. The checker takes only its choices, and drives the route itself.
 */
@NullMarked
package io.paperround.internal.schedule;

import org.jspecify.annotations.NullMarked;
