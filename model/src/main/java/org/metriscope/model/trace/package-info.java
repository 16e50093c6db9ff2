/** Recorded steps, indexed so that the state at any step is known without replaying. */
@NullMarked
package org.metriscope.model.trace;

import org.jspecify.annotations.NullMarked;
