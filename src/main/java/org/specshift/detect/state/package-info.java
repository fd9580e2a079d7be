/** Groups segments that are alike. */
@NullMarked
package org.specshift.detect.state;

import org.jspecify.annotations.NullMarked;
