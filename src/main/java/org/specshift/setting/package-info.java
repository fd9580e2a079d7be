/** Settings that are declared once, and the values chosen for them. */
@NullMarked
package org.specshift.setting;

import org.jspecify.annotations.NullMarked;
