package io.paperround.server.internal.http;

import io.paperround.InputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens and who may call it. Names are judged by their spelling and never looked up, since
 * whoever owns a name decides what it resolves to.
 *
 * @param port 0 for any that is free
 * @param allowedHosts other names by which the server is reached, such as a proxy's
 */
public record Access(String host, int port, @Nullable String token, List<String> allowedHosts) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\." + OCTET + "){3}|::1|\\[::1]");
    private static final Pattern ADDRESS = Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\[[0-9a-f:.]+]");
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[^]]+]|[^:]+)(:\\d{1,5})?");
    private static final int HIGHEST_PORT = 65_535;

    public Access {
        host = host.toLowerCase(Locale.ROOT);
        allowedHosts =
                allowedHosts.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port is " + port + "; give from 1 to " + HIGHEST_PORT + ", or 0 for any");
        }
        if (token != null && !token.matches("[!-~]+")) {
            throw new InputException("The token, from --token or PAPERROUND_TOKEN, is empty or has spaces or accents;"
                    + " give letters, digits and punctuation");
        }
        if (token == null && !LOOPBACK.matcher(host).matches()) {
            throw new InputException("On " + host + " other machines could reach the server, so it needs a token;"
                    + " set PAPERROUND_TOKEN or give --token");
        }
        for (String name : allowedHosts) {
            if (!name.matches("[a-z0-9._-]+")) {
                throw new InputException("--allow-host is " + name + "; give a bare name, such as plans.example.org");
            }
        }
        if (token == null && !allowedHosts.isEmpty()) {
            throw new InputException("With --allow-host other machines could reach the server, so it needs a token;"
                    + " set PAPERROUND_TOKEN or give --token");
        }
    }

    /** Whether a Host header names this server. The port is free, as a tunnel or a container changes it. */
    boolean answersTo(String authority) {
        Matcher parts = AUTHORITY.matcher(authority.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return false;
        }
        String name = parts.group(1);
        return LOOPBACK.matcher(name).matches()
                || name.equals(host)
                || allowedHosts.contains(name)
                || (!isLoopback() && ADDRESS.matcher(name).matches());
    }

    public boolean isLoopback() {
        return LOOPBACK.matcher(host).matches();
    }

    /** The address to open on this machine. */
    public String url(int boundPort) {
        String name = List.of("0.0.0.0", "::", "[::]").contains(host) ? "localhost" : host;
        return "http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + boundPort;
    }

    /** Without the token. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
