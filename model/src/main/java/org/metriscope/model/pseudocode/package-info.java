/** Listings of the algorithms, and the cues by which a step lights its line. */
@NullMarked
package org.metriscope.model.pseudocode;

import org.jspecify.annotations.NullMarked;
