/** AESA and its kin, in which each measured object raises the lower bounds of the others. */
@NullMarked
package org.metriscope.model.structure.matrix;

import org.jspecify.annotations.NullMarked;
