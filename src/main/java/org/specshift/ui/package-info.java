/** The window. Only these packages use JavaFX. */
@NullMarked
package org.specshift.ui;

import org.jspecify.annotations.NullMarked;
