package io.paperround.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest by which caches, stored runs and content security policies know their content. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
