/** Metrics, the spaces they make, and the meter that counts every distance. */
@NullMarked
package org.metriscope.model.space;

import org.jspecify.annotations.NullMarked;
