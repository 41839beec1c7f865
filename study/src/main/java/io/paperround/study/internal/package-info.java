/** The paper's algorithms and formulation, as the planner calls them. Not part of the API. */
@NullMarked
package io.paperround.study.internal;

import org.jspecify.annotations.NullMarked;
