/** Step 6: how much each point matters to the segmentation. */
@NullMarked
package org.specshift.detect.auto.ranking;

import org.jspecify.annotations.NullMarked;
