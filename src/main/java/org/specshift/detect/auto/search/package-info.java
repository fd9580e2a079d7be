/** Step 5: which splits to score, and which of them to keep. */
@NullMarked
package org.specshift.detect.auto.search;

import org.jspecify.annotations.NullMarked;
