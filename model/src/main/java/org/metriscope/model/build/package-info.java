/**
 * What structures are built with: parameters, pivot selection, cuts, and the steps of construction.
 */
@NullMarked
package org.metriscope.model.build;

import org.jspecify.annotations.NullMarked;
