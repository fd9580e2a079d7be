/** Seeded generators with known answers. They use StrictMath, so that a seed gives the same data everywhere. */
@NullMarked
package org.specshift.simulate;

import org.jspecify.annotations.NullMarked;
