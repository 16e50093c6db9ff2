/** The papers' baselines, which index coordinates rather than distances. */
@NullMarked
package org.metriscope.model.structure.vector;

import org.jspecify.annotations.NullMarked;
