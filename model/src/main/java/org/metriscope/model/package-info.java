/** What every part of the model shares: the error for bad input, and how choices are named. */
@NullMarked
package org.metriscope.model;

import org.jspecify.annotations.NullMarked;
