/** Settings, results and the interface that every method stands behind. */
@NullMarked
package org.specshift.detect;

import org.jspecify.annotations.NullMarked;
