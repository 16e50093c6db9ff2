/** Measures structures over a sweep of one setting, as a mean and spread over seeds. */
@NullMarked
package org.metriscope.model.experiment;

import org.jspecify.annotations.NullMarked;
