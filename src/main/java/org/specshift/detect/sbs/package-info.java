/** Sparsified binary segmentation, after Cho and Fryzlewicz (2015). */
@NullMarked
package org.specshift.detect.sbs;

import org.jspecify.annotations.NullMarked;
