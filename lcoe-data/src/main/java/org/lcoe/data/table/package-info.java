/** Internal. Reads the cells of CSV files and workbooks, and finds power and occurrence tables in them. */
@NullMarked
package org.lcoe.data.table;

import org.jspecify.annotations.NullMarked;
