/** Reads BrainVision headers, markers and samples. */
@NullMarked
package org.specshift.io.brainvision;

import org.jspecify.annotations.NullMarked;
