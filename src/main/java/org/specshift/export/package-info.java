/** Results as tables and files. */
@NullMarked
package org.specshift.export;

import org.jspecify.annotations.NullMarked;
