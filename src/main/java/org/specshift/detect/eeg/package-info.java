/** What matters in EEG. */
@NullMarked
package org.specshift.detect.eeg;

import org.jspecify.annotations.NullMarked;
