/** Says what differs between two stretches of a recording, from the raw signal. */
@NullMarked
package org.specshift.detect.describe;

import org.jspecify.annotations.NullMarked;
