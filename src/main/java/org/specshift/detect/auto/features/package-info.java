/** Step 3: what is measured in a frame, as normal scores. A frame is a block that is not flat throughout. */
@NullMarked
package org.specshift.detect.auto.features;

import org.jspecify.annotations.NullMarked;
