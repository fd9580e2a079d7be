/** The paper's Spec PC-CP, and the same search on ordinary principal components. */
@NullMarked
package org.specshift.detect.pca;

import org.jspecify.annotations.NullMarked;
