/** JFreeChart figures of results, free of JavaFX: the window and every export draw the same figure. */
@NullMarked
package org.specshift.figure;

import org.jspecify.annotations.NullMarked;
