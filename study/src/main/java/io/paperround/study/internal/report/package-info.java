/** A study's tables, as CSV, Markdown and LaTeX, and its HTML report. */
@NullMarked
package io.paperround.study.internal.report;

import org.jspecify.annotations.NullMarked;
