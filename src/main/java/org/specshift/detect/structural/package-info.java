/** Breaks in a piecewise vector autoregression, after Safikhani and Shojaie. */
@NullMarked
package org.specshift.detect.structural;

import org.jspecify.annotations.NullMarked;
