/** Reads and writes files. The reader is chosen by content. */
@NullMarked
package org.specshift.io;

import org.jspecify.annotations.NullMarked;
