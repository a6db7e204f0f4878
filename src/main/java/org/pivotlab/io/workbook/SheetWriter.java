package org.pivotlab.io.workbook;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pivotlab.math.Rational;

/** Writes the cells and names of one new sheet. Text is always stored as text, so no name can become a formula. */
final class SheetWriter {
    private static final int WIDTH_OF_A_CHARACTER = 256;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 44;
    private static final int LONGEST_TEXT = 1000;

    /** The bits of a whole number that a cell holds without loss. */
    private static final int EXACT_BITS = 49;

    enum CellAppearance {
        PLAIN,
        /** Running text, which may spill over the cells beside it. */
        TITLE,
        REMARK,
        HEADING,
        RULED_HEADING,
        /** Over a column of text. */
        LEFT_HEADING,
        CENTRED,
        CHANGING,
        OBJECTIVE
    }

    private final XSSFWorkbook workbook;
    private final XSSFSheet sheet;
    private final Map<CellAppearance, XSSFCellStyle> styles = new EnumMap<>(CellAppearance.class);
    private final Map<Integer, Integer> widths = new HashMap<>();

    SheetWriter(XSSFWorkbook workbook, String name) {
        this.workbook = workbook;
        sheet = workbook.createSheet(name);
        sheet.setDefaultColumnWidth(NARROWEST);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    XSSFSheet sheet() {
        return sheet;
    }

    /** "$B$4". */
    static String fixed(int row, int column) {
        return new CellReference(row, column, true, true).formatAsString();
    }

    void text(int row, int column, String text, CellAppearance appearance) {
        String printable = text.replaceAll("\\p{Cntrl}", " ");
        cell(row, column, appearance).setCellValue(printable.substring(0, Math.min(printable.length(), LONGEST_TEXT)));
        int wanted = Math.min(WIDEST, text.length() + 2);
        if (appearance != CellAppearance.TITLE
                && appearance != CellAppearance.REMARK
                && wanted > widths.getOrDefault(column, NARROWEST)) {
            widths.put(column, wanted);
            sheet.setColumnWidth(column, wanted * WIDTH_OF_A_CHARACTER);
        }
    }

    void number(int row, int column, double value, CellAppearance appearance) {
        cell(row, column, appearance).setCellValue(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }

    /** A fraction that is no short decimal is written as a quotient, and so stays exact. */
    void datum(int row, int column, Rational value) {
        boolean isShort =
                Math.max(value.numerator().bitLength(), value.denominator().bitLength()) <= EXACT_BITS;
        if (isShort && !CellContent.of(value.toDouble()).form().constant().equals(value)) {
            formula(row, column, value.toString(), value, CellAppearance.PLAIN);
        } else {
            number(row, column, value.toDouble(), CellAppearance.PLAIN);
        }
    }

    /** The result is saved too, for programs that show a workbook without computing it. */
    void formula(int row, int column, String formula, Rational result, CellAppearance appearance) {
        cell(row, column, appearance).setCellFormula(formula);
        number(row, column, result.toDouble(), appearance);
    }

    void name(String name, Object definition) {
        XSSFName defined = workbook.createName();
        defined.setSheetIndex(workbook.getSheetIndex(sheet));
        defined.setNameName(name);
        defined.setRefersToFormula(definition.toString());
    }

    private XSSFCell cell(int row, int column, CellAppearance appearance) {
        XSSFRow line = sheet.getRow(row) != null ? sheet.getRow(row) : sheet.createRow(row);
        XSSFCell cell = line.getCell(column) != null ? line.getCell(column) : line.createCell(column);
        cell.setCellStyle(styles.computeIfAbsent(appearance, this::style));
        return cell;
    }

    private XSSFCellStyle style(CellAppearance appearance) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        style.setFont(font);
        switch (appearance) {
            case PLAIN -> {}
            case TITLE -> font.setBold(true);
            case REMARK -> font.setItalic(true);
            case CENTRED -> style.setAlignment(HorizontalAlignment.CENTER);
            case HEADING, RULED_HEADING, LEFT_HEADING -> {
                font.setBold(true);
                font.setColor(IndexedColors.DARK_BLUE.getIndex());
                style.setAlignment(
                        appearance == CellAppearance.LEFT_HEADING
                                ? HorizontalAlignment.LEFT
                                : HorizontalAlignment.RIGHT);
                style.setBorderBottom(appearance == CellAppearance.HEADING ? BorderStyle.NONE : BorderStyle.MEDIUM);
            }
            default -> {
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
                style.setFillForegroundColor(
                        (appearance == CellAppearance.CHANGING ? IndexedColors.LEMON_CHIFFON : IndexedColors.PALE_BLUE)
                                .getIndex());
            }
        }
        return style;
    }
}
