/** The queries and search algorithms of Hjaltason and Samet 2003, section 3, each written once. */
@NullMarked
package org.metriscope.model.search;

import org.jspecify.annotations.NullMarked;
