package org.metriscope.model.experiment;

/** One structure, by its name in the experiment, at one value of the sweep. */
public record Cell(String structure, String value) {}
