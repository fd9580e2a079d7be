/** Progress, cancellation and parallel loops, free of any toolkit. */
@NullMarked
package org.specshift.task;

import org.jspecify.annotations.NullMarked;
