/** Structures made of one table: every object's distance to a few pivots. */
@NullMarked
package org.metriscope.model.structure.table;

import org.jspecify.annotations.NullMarked;
