/** Reading users' files, as they really save them. */
@NullMarked
package org.metriscope.model.files;

import org.jspecify.annotations.NullMarked;
