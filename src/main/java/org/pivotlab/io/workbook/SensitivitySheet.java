package org.pivotlab.io.workbook;

import java.util.Iterator;
import java.util.List;
import org.pivotlab.io.workbook.SheetWriter.CellAppearance;
import org.pivotlab.method.simplex.Sensitivity;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/** The sensitivity report, with each heading and number in the cell where Solver's own report has it. */
final class SensitivitySheet {
    /** Solver's figure for "no limit". */
    private static final double ENDLESS = 1e30;

    private static final int FIRST_TABLE_ROW = 5;
    private static final int FIRST_FIGURE_COLUMN = 3;
    private static final int MARGIN_WIDTH = 600;

    private final SheetWriter writer;
    private final ModelSheet model;
    private int row = FIRST_TABLE_ROW;

    SensitivitySheet(SheetWriter writer, ModelSheet model) {
        this.writer = writer;
        this.model = model;
    }

    void write(Sensitivity ranges, List<String> warnings) {
        writer.sheet().setDisplayGridlines(false);
        writer.sheet().setColumnWidth(0, MARGIN_WIDTH);
        writer.text(0, 0, "Pivot Lab Sensitivity Report", CellAppearance.TITLE);
        writer.text(1, 0, "Worksheet: Model", CellAppearance.TITLE);
        if (!warnings.isEmpty()) {
            writer.text(2, 0, "Note: " + String.join("; ", warnings) + ".", CellAppearance.REMARK);
        }
        heading("Variable Cells", "Reduced", "Cost", "Objective", "Coefficient");
        List<Sensitivity.Line> costs = ranges.costs();
        for (int j = 0; j < costs.size(); j++) {
            line(model.cellOfVariable(j), model.problem().variables().get(j).name(), costs.get(j));
        }
        row++;
        heading("Constraints", "Shadow", "Price", "Constraint", "R.H. Side");
        Iterator<Sensitivity.Line> sides = ranges.rightSides().iterator();
        for (int i = 0; i < model.problem().rows().size(); i++) {
            Problem.Row constraint = model.problem().rows().get(i);
            for (int k = 0; k < limitCount(constraint.limits()); k++) {
                line(model.cellOfRow(i), constraint.name(), sides.next());
            }
        }
    }

    private static long limitCount(Interval limits) {
        return limits.isPoint()
                ? 1
                : limits.lower().stream().count() + limits.upper().stream().count();
    }

    private void heading(String title, String marginAbove, String marginBelow, String datumAbove, String datumBelow) {
        writer.text(row++, 0, title, CellAppearance.TITLE);
        headingLine(List.of("Final", marginAbove, datumAbove, "Allowable", "Allowable"), CellAppearance.HEADING);
        writer.text(row, 1, "Cell", CellAppearance.LEFT_HEADING);
        writer.text(row, 2, "Name", CellAppearance.LEFT_HEADING);
        headingLine(List.of("Value", marginBelow, datumBelow, "Increase", "Decrease"), CellAppearance.RULED_HEADING);
    }

    private void headingLine(List<String> words, CellAppearance appearance) {
        for (int k = 0; k < words.size(); k++) {
            writer.text(row, FIRST_FIGURE_COLUMN + k, words.get(k), appearance);
        }
        row++;
    }

    private void line(String cell, String name, Sensitivity.Line line) {
        writer.text(row, 1, cell, CellAppearance.PLAIN);
        writer.text(row, 2, name, CellAppearance.PLAIN);
        double[] figures = {
            line.level().toDouble(),
            line.margin().toDouble(),
            line.value().toDouble(),
            allowed(line, 1),
            allowed(line, -1)
        };
        for (int k = 0; k < figures.length; k++) {
            writer.number(row, FIRST_FIGURE_COLUMN + k, figures[k], CellAppearance.PLAIN);
        }
        row++;
    }

    private static double allowed(Sensitivity.Line line, int side) {
        return line.range()
                .endTowards(side)
                .map(end -> end.minus(line.value()).abs().toDouble())
                .orElse(ENDLESS);
    }
}
