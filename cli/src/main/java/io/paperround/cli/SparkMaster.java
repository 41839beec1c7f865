package io.paperround.cli;

import io.paperround.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URL of a Spark master, checked here because Spark takes a minute over a wrong one and ends in a stack trace. */
record SparkMaster(String url) {
    private static final String HOST = "([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})";
    private static final Pattern STANDALONE = Pattern.compile("spark://" + HOST + "(," + HOST + ")*");
    private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,3})(?:,\\d+)?])?");
    private static final int CONNECT_MILLIS = 5000;

    SparkMaster {
        if (!STANDALONE.matcher(url).matches() && !LOCAL.matcher(url).matches() && !url.matches("yarn|k8s://.+")) {
            throw new InputException("--spark \"" + url
                    + "\": Give a master's URL, like spark://host:7077, local[4], yarn or k8s://https://host:6443");
        }
    }

    /** Whether the whole cluster is on this machine, so that nothing need listen on another address. */
    boolean isLoopback() {
        return LOCAL.matcher(url).matches() || url.matches("spark://(localhost|127\\.0\\.0\\.1):\\d+");
    }

    /** The cores of a {@code local} master; a real cluster's are not known beforehand, and count as unlimited. */
    int localCores() {
        Matcher local = LOCAL.matcher(url);
        if (!local.matches()) {
            return Integer.MAX_VALUE;
        } else if (local.group(1) == null) {
            return 1;
        }
        return local.group(1).equals("*")
                ? Runtime.getRuntime().availableProcessors()
                : Integer.parseInt(local.group(1));
    }

    /** Of several masters, one is enough. */
    void requireReachable() throws IOException {
        if (!STANDALONE.matcher(url).matches()) {
            return;
        }
        IOException last = null;
        for (Matcher host = Pattern.compile(HOST + "(,|$)").matcher(url); host.find(); ) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host.group(1), Integer.parseInt(host.group(2))), CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                last = e;
            } catch (IllegalArgumentException e) {
                throw new InputException("--spark \"" + url + "\": There is no port " + host.group(2));
            }
        }
        throw new IOException(
                "No Spark master answers at " + url + "; check the address, and that it is running", last);
    }
}
