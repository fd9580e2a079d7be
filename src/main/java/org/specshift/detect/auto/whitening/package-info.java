/** Step 1: flattens each channel's spectrum with an autoregressive filter. */
@NullMarked
package org.specshift.detect.auto.whitening;

import org.jspecify.annotations.NullMarked;
