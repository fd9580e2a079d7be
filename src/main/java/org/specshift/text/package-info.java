/** The sentences, labels and number formats in which results are told. */
@NullMarked
package org.specshift.text;

import org.jspecify.annotations.NullMarked;
