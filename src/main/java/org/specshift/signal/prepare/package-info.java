/** Turns what a file stores into a recording that can be analysed. */
@NullMarked
package org.specshift.signal.prepare;

import org.jspecify.annotations.NullMarked;
