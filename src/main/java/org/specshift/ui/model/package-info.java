/** The window's observable state. */
@NullMarked
package org.specshift.ui.model;

import org.jspecify.annotations.NullMarked;
