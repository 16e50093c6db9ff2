/** Questions about a trace, exercises made of them, and lessons. */
@NullMarked
package org.metriscope.model.course;

import org.jspecify.annotations.NullMarked;
