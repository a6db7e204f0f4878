package org.pivotlab.io.workbook;

import org.apache.poi.ss.util.CellReference;

/** A cell of the workbook. Sheets, rows and columns count from 0. */
record CellLocation(int sheet, int row, int column) {
    /** "B4". */
    String address() {
        return CellReference.convertNumToColString(column) + (row + 1);
    }

    CellLocation moved(int down, int right) {
        return new CellLocation(sheet, row + down, column + right);
    }
}
