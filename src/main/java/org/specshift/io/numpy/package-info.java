/** Reads NumPy arrays. */
@NullMarked
package org.specshift.io.numpy;

import org.jspecify.annotations.NullMarked;
