package org.motorik.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;

/** Rows with quotation marks, which go through FastCSV. Files without any never load it. */
final class QuotedCells {
    private QuotedCells() {}

    /** Returns the cells without their quotes, or the whole text as one cell if it is no CSV record. */
    static List<String> split(String text, Separator separator) {
        boolean blanks = separator == Separator.BLANKS;
        List<String> cells = new ArrayList<>();
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator.character)
                    .trimWhitespacesAroundQuotes(!separator.isWhiteSpace())
                    .ofCsvRecord(blanks ? text.replace('\t', ' ') : text)) {
                cells.addAll(record.getFields());
            }
        } catch (CsvParseException e) {
            return List.of(text);
        }
        if (blanks) {
            cells.removeIf(String::isEmpty);
        }
        return cells;
    }

    /** Says whether a line ends inside a quoted cell. A quote in the middle of a bare cell opens nothing. */
    static boolean endsOpen(String line, Separator separator, boolean startsOpen) {
        boolean open = startsOpen;
        boolean mayOpen = true;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (open || mayOpen)) {
                open = !open;
                mayOpen = true;
            } else if (!open) {
                mayOpen = c == separator.character || (mayOpen && c == ' ');
            }
        }
        return open;
    }
}
