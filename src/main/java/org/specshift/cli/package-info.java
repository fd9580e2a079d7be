/** The commands. They never load JavaFX. */
@NullMarked
package org.specshift.cli;

import org.jspecify.annotations.NullMarked;
