package org.metriscope.model.experiment;

import java.util.Optional;

/**
 * A figure from a paper, or a range that it gives.
 *
 * @param over if present, the figure is a ratio to this other result
 */
public record Published(
    String source, Measure measure, Cell cell, Optional<Cell> over, double low, double high) {}
