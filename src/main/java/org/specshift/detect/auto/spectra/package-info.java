/** Step 2: the spectra of every block, and the spectral principal components of each band. */
@NullMarked
package org.specshift.detect.auto.spectra;

import org.jspecify.annotations.NullMarked;
