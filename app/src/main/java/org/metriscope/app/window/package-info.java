/** The window: its view models, and the wiring between them and the panels. */
@NullMarked
package org.metriscope.app.window;

import org.jspecify.annotations.NullMarked;
