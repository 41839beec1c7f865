/** What the solvers and the checker share. Not part of the API. */
@NullMarked
package io.paperround.internal;

import org.jspecify.annotations.NullMarked;
