/** Unpacks gzip and zip, within limits. */
@NullMarked
package org.specshift.io.packed;

import org.jspecify.annotations.NullMarked;
