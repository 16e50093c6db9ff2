/** The M-tree: a balanced tree of overlapping balls that grows from the leaves up. */
@NullMarked
package org.metriscope.model.structure.mtree;

import org.jspecify.annotations.NullMarked;
