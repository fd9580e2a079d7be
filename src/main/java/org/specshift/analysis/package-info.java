/** The user's document: its sources, recipe, findings and review; saving it; running many. */
@NullMarked
package org.specshift.analysis;

import org.jspecify.annotations.NullMarked;
