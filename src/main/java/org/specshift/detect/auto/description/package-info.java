/** Step 7: what changed at a point. */
@NullMarked
package org.specshift.detect.auto.description;

import org.jspecify.annotations.NullMarked;
