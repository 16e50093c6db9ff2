package org.metriscope.model.search;

/** An object and its distance from the query. */
public record Neighbour(int object, double distance) {}
