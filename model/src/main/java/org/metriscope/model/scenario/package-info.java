/** The scenario, which says what to run, and the run that it gives. */
@NullMarked
package org.metriscope.model.scenario;

import org.jspecify.annotations.NullMarked;
