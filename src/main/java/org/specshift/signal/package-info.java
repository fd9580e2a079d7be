/** Transforms and algebra on windows of samples. */
@NullMarked
package org.specshift.signal;

import org.jspecify.annotations.NullMarked;
