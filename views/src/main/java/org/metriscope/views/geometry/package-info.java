/** Where objects lie in a picture, and the true shapes of constraints there. */
@NullMarked
package org.metriscope.views.geometry;

import org.jspecify.annotations.NullMarked;
