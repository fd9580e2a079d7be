/** Raw recordings in FIF, the format of MNE and Neuromag. */
@NullMarked
package org.specshift.io.fif;

import org.jspecify.annotations.NullMarked;
