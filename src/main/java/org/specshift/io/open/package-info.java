/** Lists the formats, and opens a file with the one that recognises its content. */
@NullMarked
package org.specshift.io.open;

import org.jspecify.annotations.NullMarked;
