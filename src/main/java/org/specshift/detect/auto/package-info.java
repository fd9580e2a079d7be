/** The default method: it tests many spectral features at once, at a stated false-alarm level. */
@NullMarked
package org.specshift.detect.auto;

import org.jspecify.annotations.NullMarked;
