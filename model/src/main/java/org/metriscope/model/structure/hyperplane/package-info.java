/** Generalized hyperplane partitioning: trees that send each object to its nearest pivot. */
@NullMarked
package org.metriscope.model.structure.hyperplane;

import org.jspecify.annotations.NullMarked;
