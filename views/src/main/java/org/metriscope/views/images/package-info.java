/** Reads images, which needs AWT and so cannot be done in the model. */
@NullMarked
package org.metriscope.views.images;

import org.jspecify.annotations.NullMarked;
