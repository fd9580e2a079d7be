/** Controllers, which run the background tasks. */
@NullMarked
package org.specshift.ui.controller;

import org.jspecify.annotations.NullMarked;
