/** What matters in prices and other series. */
@NullMarked
package org.specshift.detect.series;

import org.jspecify.annotations.NullMarked;
