/** Data sets: their kinds of object, their generators and their edits. */
@NullMarked
package org.metriscope.model.data;

import org.jspecify.annotations.NullMarked;
