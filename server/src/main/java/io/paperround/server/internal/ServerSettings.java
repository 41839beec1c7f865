package io.paperround.server.internal;

import io.paperround.planner.internal.Request;
import io.paperround.server.internal.http.Access;
import io.paperround.server.internal.jobs.Limits;
import java.nio.file.Path;

/**
 * What {@code serve} was told.
 *
 * @param data the folder of the job database
 * @param travel the options for roads and tiles, which no caller can set; its input is not used
 */
public record ServerSettings(Access access, Path data, Limits limits, Request travel) {}
