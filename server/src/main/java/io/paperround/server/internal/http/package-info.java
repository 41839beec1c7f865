/** The routes of the API, and who may call them. */
@NullMarked
package io.paperround.server.internal.http;

import org.jspecify.annotations.NullMarked;
