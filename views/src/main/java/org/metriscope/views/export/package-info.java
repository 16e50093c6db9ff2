/**
 * Figures and tables for print and slides: what goes on the page, and the files that it is written
 * to.
 */
@NullMarked
package org.metriscope.views.export;

import org.jspecify.annotations.NullMarked;
