package io.paperround.spark.internal;

import org.apache.spark.deploy.SparkSubmit;

/**
 * Spark's own submitter, for {@code --spark}. Left to itself it ends a failed start with a stack trace and status 1,
 * which from Paperround means that plans were written.
 */
public final class Submit {
    private static final int FAILED = 3;

    private Submit() {}

    public static void main(String[] args) {
        try {
            SparkSubmit.main(args);
        } catch (Exception | LinkageError e) {
            System.err.println("Error: Spark could not start. " + e);
            System.exit(FAILED);
        }
    }
}
