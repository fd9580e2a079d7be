/** The sidecar files that BIDS keeps beside a recording. */
@NullMarked
package org.specshift.io.bids;

import org.jspecify.annotations.NullMarked;
