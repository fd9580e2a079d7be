/** Joins the methods to a recording. */
@NullMarked
package org.specshift.analysis;

import org.jspecify.annotations.NullMarked;
