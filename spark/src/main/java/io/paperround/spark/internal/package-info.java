/** Runs a batch's or a study's tasks on Apache Spark. */
@NullMarked
package io.paperround.spark.internal;

import org.jspecify.annotations.NullMarked;
