/** Views, which only bind and draw. */
@NullMarked
package org.specshift.ui.view;

import org.jspecify.annotations.NullMarked;
