/** The command line. Its names and its JSON are a public interface. */
@NullMarked
package org.metriscope.app.cli;

import org.jspecify.annotations.NullMarked;
