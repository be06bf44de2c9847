package org.lcoe.importer.entry;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook typed as text: "# Name" starts a sheet, a line is a row, | parts its cells, and @ starts a format. */
final class TypedBook {
    final Workbook workbook;

    TypedBook(String text) {
        this(new XSSFWorkbook(), text);
    }

    TypedBook(Workbook workbook, String text) {
        this.workbook = workbook;

        List<String> lines =
                (text.startsWith("# ") ? text : "# Costs\n" + text).lines().toList();
        lines.stream().filter(line -> line.startsWith("# ")).forEach(line -> workbook.createSheet(line.substring(2)));
        Sheet sheet = null;
        int row = 0;
        for (String line : lines) {
            if (line.startsWith("# ")) {
                sheet = workbook.getSheet(line.substring(2));
                row = 0;
                continue;
            }
            String[] cells = line.split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isBlank()) {
                    type(CellUtil.getCell(CellUtil.getRow(row, sheet), column), cells[column].strip());
                }
            }
            row++;
        }
    }

    private void type(Cell cell, String typed) {
        String[] parts = typed.split("@", 2);
        if (parts[0].startsWith("=")) {
            cell.setCellFormula(parts[0].substring(1));
        } else if (parts[0].matches("-?[\\d.]+(E-?\\d+)?")) {
            cell.setCellValue(Double.parseDouble(parts[0]));
        } else {
            cell.setCellValue(parts[0].replaceFirst("^'", ""));
        }
        if (parts.length > 1) {
            CellUtil.setCellStyleProperty(
                    cell,
                    org.apache.poi.ss.usermodel.CellPropertyType.DATA_FORMAT,
                    workbook.createDataFormat().getFormat(parts[1]));
        }
    }

    Cell cell(String address) {
        CellReference place = new CellReference(address);
        Sheet sheet = place.getSheetName() == null ? workbook.getSheetAt(0) : workbook.getSheet(place.getSheetName());
        return sheet.getRow(place.getRow()).getCell(place.getCol());
    }

    TypedBook calculate() {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return this;
    }

    /** Sets the result that a formula is saved with. */
    TypedBook saved(String address, double value) {
        cell(address).setCellValue(value);
        return this;
    }

    Path write(Path folder) throws IOException {
        Path file = folder.resolve(workbook instanceof XSSFWorkbook ? "costs.xlsx" : "costs.xls");
        try (OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }
        return file;
    }
}
