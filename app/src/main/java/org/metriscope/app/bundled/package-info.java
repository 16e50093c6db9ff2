/** The files that are packed with the program. */
@NullMarked
package org.metriscope.app.bundled;

import org.jspecify.annotations.NullMarked;
