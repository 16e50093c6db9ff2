/** Benchmarks of the real window. They need a display. */
@NullMarked
package org.metriscope.bench.window;

import org.jspecify.annotations.NullMarked;
