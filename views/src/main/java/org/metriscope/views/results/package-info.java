/** An experiment's results as charts, tables and files. */
@NullMarked
package org.metriscope.views.results;

import org.jspecify.annotations.NullMarked;
