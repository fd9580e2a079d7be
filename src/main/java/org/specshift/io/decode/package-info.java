/** What the readers share: samples on disk, numbers, encodings and channel names. */
@NullMarked
package org.specshift.io.decode;

import org.jspecify.annotations.NullMarked;
