package io.paperround.cli;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Submits the Spark jar as {@code spark-submit} would, but from Spark's jars alone and with its log turned down. */
final class SparkLaunch {
    private static final String JAR = "paperround-spark.jar";
    private static final String OPTIONS_TO_PASS_ON = "(-Xmx|-XX:MaxRAMPercentage|-Dpaperround\\.|-Dspark\\.|-Dlog4j).*";

    /** The parts of the JDK that Spark's own launcher opens to it. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.util.calendar");

    private SparkLaunch() {}

    static int run(SparkMaster master, List<String> arguments, Terminal terminal) throws IOException {
        Path program = programFolder();
        boolean checkout = program.endsWith("cli/target");
        Path home = checkout ? program.resolve("../..").normalize() : program;
        if (checkout
                && await(new ProcessBuilder(home.resolve("scripts/build-spark").toString())) != 0) {
            return Exit.FAILED;
        }
        Path jar = home.resolve(checkout ? "spark/target" : "lib").resolve(JAR);
        String given = System.getenv().getOrDefault("SPARK_HOME", "");
        Path spark = given.isEmpty() && checkout ? home.resolve("spark/home/target") : Path.of(given);
        if (!Files.isRegularFile(jar)) {
            throw new IOException("--spark needs the separate download " + JAR + "; put it in " + jar.getParent());
        } else if (spark.toString().isEmpty() || !Files.isDirectory(spark.resolve("jars"))) {
            throw new IOException("--spark needs Apache Spark 4; set SPARK_HOME to the folder that holds its jars/");
        }
        ProcessBuilder driver = new ProcessBuilder(command(spark, jar, master, arguments));
        Map<String, String> environment = driver.environment();
        environment.put("SPARK_HOME", spark.toString());
        if (master.isLoopback()) {
            environment.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
        }
        terminal.say("Starting Spark on " + master.url());
        return Math.min(await(driver), Exit.FAILED);
    }

    /** The folder of paperround.jar. */
    private static Path programFolder() {
        URL jar = SparkLaunch.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).resolveSibling("");
    }

    private static List<String> command(Path spark, Path jar, SparkMaster master, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                "-Dlog4j2.configurationFile=classpath:io/paperround/spark/internal/log4j2.properties"));
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches(OPTIONS_TO_PASS_ON))
                .forEach(command::add);
        command.addAll(List.of(
                "-cp",
                spark.resolve("jars") + File.separator + "*" + File.pathSeparator + jar,
                "io.paperround.spark.internal.Submit",
                "--master",
                master.url(),
                jar.toUri().toString()));
        command.addAll(arguments);
        return command;
    }

    /** The other process shares this one's streams, and is stopped with it. */
    private static int await(ProcessBuilder builder) throws IOException {
        Process process = builder.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted");
        }
    }
}
