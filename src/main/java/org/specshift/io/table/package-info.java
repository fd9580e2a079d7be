/** Reads tables of prices, signals and events, from text or a workbook. */
@NullMarked
package org.specshift.io.table;

import org.jspecify.annotations.NullMarked;
