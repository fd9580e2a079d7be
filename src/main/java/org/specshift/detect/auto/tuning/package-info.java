/** The constants that tune auto, gathered where a study can vary them. */
@NullMarked
package org.specshift.detect.auto.tuning;

import org.jspecify.annotations.NullMarked;
