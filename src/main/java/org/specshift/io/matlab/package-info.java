/** Reads MAT files: bare matrices, EEGLAB datasets and FieldTrip raw data. */
@NullMarked
package org.specshift.io.matlab;

import org.jspecify.annotations.NullMarked;
