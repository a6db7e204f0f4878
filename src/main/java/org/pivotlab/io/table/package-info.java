/** Reads problems that are laid out in cells: spreadsheets and tables of transport costs. Read SheetReader first. */
@Internal
package org.pivotlab.io.table;

import org.pivotlab.annotation.Internal;
