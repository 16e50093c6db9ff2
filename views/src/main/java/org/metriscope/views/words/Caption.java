package org.metriscope.views.words;

import org.metriscope.views.figure.Role;

/**
 * One sentence, and under it the numbers that make it true, in the colour of what they are about.
 */
public record Caption(String sentence, String formula, Role role) {}
