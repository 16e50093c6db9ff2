/** The JavaFX panels that show figures and traces. */
@NullMarked
package org.metriscope.views.panel;

import org.jspecify.annotations.NullMarked;
