/** The kinds of data, and what follows from each. */
@NullMarked
package org.specshift.domain;

import org.jspecify.annotations.NullMarked;
