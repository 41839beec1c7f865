/** Plans as maps: the HTML report, GeoJSON and GPX. */
@NullMarked
package io.paperround.formats.internal.report;

import org.jspecify.annotations.NullMarked;
