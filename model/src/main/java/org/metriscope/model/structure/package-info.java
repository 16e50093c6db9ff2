/** The catalogue of structures. Each family has a package below this one. */
@NullMarked
package org.metriscope.model.structure;

import org.jspecify.annotations.NullMarked;
