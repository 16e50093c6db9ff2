/** Exercises on paper, for one student or a class. */
@NullMarked
package org.metriscope.views.coursework;

import org.jspecify.annotations.NullMarked;
