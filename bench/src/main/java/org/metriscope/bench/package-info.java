/** Benchmarks. They are never shipped. */
@NullMarked
package org.metriscope.bench;

import org.jspecify.annotations.NullMarked;
