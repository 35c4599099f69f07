package prequal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks part by part, for what a spreadsheet library would never write. */
final class Workbooks {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String BOOK = "xl/workbook.xml";

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** The parts of a workbook with one sheet, whose styles 1, 2... have these number formats. */
    static Map<String, String> parts(String sheet, List<String> formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId=\"0\"/>");
        for (int i = 0; i < formats.size(); i++) {
            codes.append("<numFmt numFmtId=\"" + (164 + i) + "\" formatCode=\"" + escaped(formats.get(i)) + "\"/>");
            styles.append("<xf numFmtId=\"" + (164 + i) + "\"/>");
        }
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/></Types>");
        parts.put(
                BOOK,
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
                        + "<sheets><sheet name=\"S\" sheetId=\"1\" r:id=\"r1\"/></sheets><calcPr/></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"r1\" Target=\"worksheets/sheet1.xml\"/></Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>");
        parts.put(SHEET, "<worksheet>" + sheet + "</worksheet>");
        return parts;
    }

    /**
     * The parts of a workbook from lines of cells between tabs. {@code 30~0" ft"} is a number and its format, {@code =2} a
     * formula's result, and {@code ^} and {@code <} merge a cell with the one above it and to its left.
     */
    static Map<String, String> grid(String text) {
        StringBuilder rows = new StringBuilder();
        StringBuilder merges = new StringBuilder();
        List<String> formats = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            rows.append("<row r=\"" + row + "\">");
            String[] cells = lines.get(row - 1).split("\t", -1);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                String start = "<c r=\"" + address(row, column) + "\"";
                int tilde = cell.indexOf('~');
                if (cell.equals("^") || cell.equals("<")) {
                    String first = cell.equals("^") ? address(row - 1, column) : address(row, column - 1);
                    merges.append("<mergeCell ref=\"" + first + ":" + address(row, column) + "\"/>");
                } else if (cell.startsWith("=")) {
                    rows.append(start + "><f>X1</f><v>" + escaped(cell.substring(1)) + "</v></c>");
                } else if (tilde >= 0) {
                    formats.add(cell.substring(tilde + 1));
                    rows.append(start + " s=\"" + formats.size() + "\"><v>" + escaped(cell.substring(0, tilde))
                            + "</v></c>");
                } else {
                    rows.append(start + " t=\"inlineStr\"><is><t>" + escaped(cell) + "</t></is></c>");
                }
            }
            rows.append("</row>");
        }
        return parts("<sheetData>" + rows + "</sheetData><mergeCells>" + merges + "</mergeCells>", formats);
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String address(int row, int column) {
        return Sheet.location("", "", row, column).cell();
    }

    /** XML cannot hold control characters. */
    private static String escaped(String text) {
        StringBuilder xml = new StringBuilder();
        text.codePoints()
                .filter(letter -> letter >= ' ')
                .forEach(letter -> xml.append(
                        letter == '&' || letter == '<' || letter == '"'
                                ? "&#" + letter + ";"
                                : Character.toString(letter)));
        return xml.toString();
    }
}
