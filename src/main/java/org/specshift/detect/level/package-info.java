/** Changes of level and trend, which a spectrum does not show. */
@NullMarked
package org.specshift.detect.level;

import org.jspecify.annotations.NullMarked;
