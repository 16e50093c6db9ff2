/** What a stage shows at one moment, and the figures that show it. */
@NullMarked
package org.metriscope.views.stage;

import org.jspecify.annotations.NullMarked;
