/** A simulated disk: which pages a search reads, and how long that would take. */
@NullMarked
package org.metriscope.model.disk;

import org.jspecify.annotations.NullMarked;
