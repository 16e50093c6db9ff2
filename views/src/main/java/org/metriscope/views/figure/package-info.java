/**
 * Figures: lists of marks with semantic roles, free of any toolkit, and the themes that colour
 * them.
 */
@NullMarked
package org.metriscope.views.figure;

import org.jspecify.annotations.NullMarked;
