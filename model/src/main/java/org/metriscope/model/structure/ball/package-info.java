/** Ball partitioning: trees that cut space into shells around vantage points. */
@NullMarked
package org.metriscope.model.structure.ball;

import org.jspecify.annotations.NullMarked;
