/**
 * The search hierarchy that every structure exposes, and the constraints that describe its regions.
 */
@NullMarked
package org.metriscope.model.hierarchy;

import org.jspecify.annotations.NullMarked;
