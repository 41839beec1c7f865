/** The paper's experiment: instances, algorithms and seeded runs, kept on disk as each ends. */
@NullMarked
package io.paperround.study.internal.experiment;

import org.jspecify.annotations.NullMarked;
