package io.paperround.roads.internal;

/** A junction, and the drive between it and some point. */
record Reach(int junction, double seconds, double metres) {}
