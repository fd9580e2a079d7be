/** Step 4: the evidence for a change at one split of an interval of frames. */
@NullMarked
package org.specshift.detect.auto.score;

import org.jspecify.annotations.NullMarked;
