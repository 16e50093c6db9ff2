/** The sentences and inequalities that explain each step. */
@NullMarked
package org.metriscope.views.words;

import org.jspecify.annotations.NullMarked;
