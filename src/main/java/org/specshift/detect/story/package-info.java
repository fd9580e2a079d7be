/** From all the points that pass to the few things that happened: main points, episodes and artefacts. */
@NullMarked
package org.specshift.detect.story;

import org.jspecify.annotations.NullMarked;
