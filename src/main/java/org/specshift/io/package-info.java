/** The contract of a reader. Each family of formats has a sub-package. */
@NullMarked
package org.specshift.io;

import org.jspecify.annotations.NullMarked;
