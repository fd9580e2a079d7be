/** Steps in steady rhythms, which whitening hides: a view of the data that is neither whitened nor ranked. */
@NullMarked
package org.specshift.detect.auto.lines;

import org.jspecify.annotations.NullMarked;
