/** Writes files safely: whole or not at all, and with no cell that a spreadsheet would run. */
@NullMarked
package org.specshift.io.write;

import org.jspecify.annotations.NullMarked;
