/** XDF, in which Lab Streaming Layer records several streams side by side. */
@NullMarked
package org.specshift.io.xdf;

import org.jspecify.annotations.NullMarked;
