/** Searching and building, against ELKI and jvptree. */
@NullMarked
package org.metriscope.bench.search;

import org.jspecify.annotations.NullMarked;
