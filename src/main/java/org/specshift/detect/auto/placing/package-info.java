/** Step 8: moves each point from the edge of a block to a sample, and gives it an interval. */
@NullMarked
package org.specshift.detect.auto.placing;

import org.jspecify.annotations.NullMarked;
