package org.ullage.region;

/** A one-way drive between two places, by their ids, used in place of roads. */
public record StatedDistance(String from, String to, double km, double minutes) {}
