/** Puts figures on surfaces. The screen is one such surface. */
@NullMarked
package org.metriscope.views.paint;

import org.jspecify.annotations.NullMarked;
