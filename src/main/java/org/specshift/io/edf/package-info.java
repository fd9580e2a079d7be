/** Reads EDF, EDF+ and BDF, and writes EDF+. */
@NullMarked
package org.specshift.io.edf;

import org.jspecify.annotations.NullMarked;
