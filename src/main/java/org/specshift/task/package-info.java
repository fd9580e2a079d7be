/** What any job needs, free of any toolkit: progress, cancellation, parallel loops and the error log. */
@NullMarked
package org.specshift.task;

import org.jspecify.annotations.NullMarked;
