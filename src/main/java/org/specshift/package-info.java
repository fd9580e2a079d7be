/** The entry point and the public Java API. Sub-packages are internal, except for the types that this API names. */
@NullMarked
package org.specshift;

import org.jspecify.annotations.NullMarked;
