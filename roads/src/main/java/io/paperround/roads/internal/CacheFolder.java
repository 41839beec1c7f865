package io.paperround.roads.internal;

import java.nio.file.Path;
import java.util.Map;

/** Where each system keeps a user's caches. */
final class CacheFolder {
    private CacheFolder() {}

    static Path of(Map<String, String> environment, String system, String home) {
        String named = environment.getOrDefault("PAPERROUND_CACHE", "");
        if (!named.isBlank()) {
            return Path.of(named, "roads");
        }
        String caches = environment.getOrDefault(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
        if (!caches.isBlank()) {
            return Path.of(caches, "paperround", "roads");
        }
        // Java's user.home ignores HOME, which containers and service accounts set.
        return Path.of(
                environment.getOrDefault("HOME", home),
                system.startsWith("Mac") ? "Library/Caches" : ".cache",
                "paperround",
                "roads");
    }
}
