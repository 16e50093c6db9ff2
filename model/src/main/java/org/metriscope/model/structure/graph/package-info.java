/** The spatial approximation trees, whose edges lead from an object to its neighbours. */
@NullMarked
package org.metriscope.model.structure.graph;

import org.jspecify.annotations.NullMarked;
