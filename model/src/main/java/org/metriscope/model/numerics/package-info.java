/** The linear algebra behind principal axes and layouts. */
@NullMarked
package org.metriscope.model.numerics;

import org.jspecify.annotations.NullMarked;
