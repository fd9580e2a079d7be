/** Channels, time and annotations. Samples are read by window, so nothing here assumes that a recording fits in memory. */
@NullMarked
package org.specshift.recording;

import org.jspecify.annotations.NullMarked;
