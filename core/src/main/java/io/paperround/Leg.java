package io.paperround;

/** The drive from one stop or depot straight to another, by their ids. */
public record Leg(String from, String to) {}
