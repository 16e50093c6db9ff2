/** The program's entry point. */
@NullMarked
package org.metriscope.app;

import org.jspecify.annotations.NullMarked;
