package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.input.Reading.errors;
import static prequal.input.Reading.value;
import static prequal.input.Reading.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column].isEmpty() ? null : cells[column]);
            }
        }
        return sheet;
    }

    /** One connection, whose cell C2 is this XML, as a spreadsheet program would have saved it. */
    private static Map<String, String> withCell(String xml) {
        Map<String, String> parts = Workbooks.grid("Mark\tType\tc\nA\trbs\t9");
        parts.compute(Workbooks.SHEET, (name, sheet) -> sheet.replaceFirst("<c r=\"C2\".*?</c>", xml));
        return parts;
    }

    private static Job job(Map<String, String> parts) throws IOException {
        return Reading.job("request", Workbooks.zip(parts));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="C2"><v>2.1250000000000004</v></c>                       | 2.125 in
            <c r="C2"><f>0.25*9</f><v>2.25</v></c>                        | 2.25 in
            <c r="C2" t="str"><f>X1</f><v>1 3/4</v></c>                   | 1.75 in
            <c r="C2" t="str"><f>IF(X1,2,"")</f><v></v></c>               | not shown
            <c r="C2" t="inlineStr"><is><t>2_x000D_</t></is></c>          | 2 in
            """)
    void readsNumbersTextAndTheResultsOfFormulas(String xml, String expected) throws IOException {
        assertThat(value(job(withCell(xml)), "rbs.c")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="C2"><f>0.25*9</f></c>                      | no saved result
            <c r="C2"><f>0.25*9</f><v></v></c>               | no saved result
            <c r="C2"><f>IF(X1,2,"")</f><v></v></c>          | no saved result
            <c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>     | spreadsheet error #DIV/0!
            <c r="C2" t="d"><v>2026-03-04T00:00:00</v></c>   | is a date
            <c r="C2"><v>1E+999999999</v></c>                | out of range
            """)
    void aCellWithNoUsableValueIsAnError(String xml, String cause) throws IOException {
        assertThat(errors(job(withCell(xml))))
                .singleElement()
                .asString()
                .startsWith("request, cell C2: rbs.c")
                .contains(cause);
    }

    @Test
    void theZeroThatAScriptSavesForAFormulaIsNoResult() throws IOException {
        Map<String, String> parts = Workbooks.grid("Mark\tType\tPu\nA\trbs\t=0");
        assertThat(value(job(parts), "column.axialLoad")).isEqualTo("0 kip");
        parts.compute(Workbooks.BOOK, (name, book) -> book.replace("<calcPr", "<calcPr fullCalcOnLoad=\"1\""));
        assertThat(errors(job(parts))).singleElement().asString().contains("C2", "no saved result");
    }

    @Test
    void aRowOfFormulasWithoutResultsIsNoRemark() throws IOException {
        Job job = job(Workbooks.grid("Mark\tType\tc\nA\trbs\t2\n=\t=\t="));
        assertThat(errors(job)).anyMatch(error -> error.contains("C3") && error.contains("no saved result"));
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        Map<String, String> parts = Workbooks.grid("Mark\tType\tc\nA\trbs\t2~0\nB\t^\t1");
        parts.compute(
                Workbooks.BOOK,
                (name, book) -> book.replace(
                        "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"));
        assertThat(List.of(value(job(parts), "rbs.c"), value(job(parts), 1, "type")))
                .containsExactly("2 in", "rbs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c           | 2.125~General                              | 2.125 in
            c           | 2.125~0.0E+00                              | 2.125 in
            c           | 2.125~0\\-?/16\\"                           | 2.125 in
            c           | 2.125~_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_) | 2.125 in
            c           | 50.8~General" mm"                          | 2 in
            c           | 50.8~0 [$mm-409]                           | 2 in
            c           | 2~[<1]?/?;# ?/?                            | 2 in
            Span        | 30~0"'-0"\\"                                | 360 in
            Bolt size   | 30~\\M0                                     | 1.1811 in
            Hinge brace | 0~0.0;-0.0;"none"                          | none
            Pu          | 0~0;-0;                                    | 0 kip
            """)
    void theWordsOfANumberFormatAreRead(String heading, String cell, String expected) throws IOException {
        Job job = job(Workbooks.grid("Mark\tType\t" + heading + "\nA\trbs\t" + cell));
        assertThat(value(job, Column.of(heading).path())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            120~0" tons"                | `tons` is not a known unit
            249000~#,##0,               | shows other figures
            3006~0"'-"00                | shows other figures
            2~[<10]0" MN";0" kN"        | shows other figures
            """)
    void aNumberThatItsFormatChangesIsRefused(String cell, String cause) throws IOException {
        assertThat(errors(job(Workbooks.grid("Mark\tType\tPu\nA\trbs\t" + cell))))
                .singleElement()
                .asString()
                .contains("C2", cause);
    }

    /** The file was saved by LibreOffice 7.4, with merged headings, formulas and number formats. */
    @Test
    void aSpreadsheetProgramsOwnFileIsRead() {
        Job job = JobReader.read(Path.of("src/test/resources/prequal/input/libreoffice.xlsx"), ReadOptions.NONE);
        assertThat(job.warnings()).isEmpty();
        assertThat(Reading.ids(job)).startsWith("MC-1", "MC-2");
        List<String> paths = List.of(
                "beam.span",
                "column.axialLoad",
                "rbs.a",
                "rbs.c",
                "bolts.diameter",
                "doublers.thickness",
                "welds.demandCritical");
        assertThat(paths.stream().map(path -> value(job, 0, path)))
                .containsExactly("360 in", "1,249.5 kip", "5 in", "2 in", "1.1811 in", "0.5 in", "true");
        assertThat(paths.stream().map(path -> value(job, 1, path)))
                .containsExactly("336 in", "0 kip", "not shown", "1.75 in", "not shown", "none", "false");
        assertThat(errors(job))
                .zipSatisfy(
                        List.of("is a date", "#DIV/0!", "`MN` is not a known unit", "shows other figures"),
                        (error, part) -> assertThat(error).contains(part));
    }

    @Test
    void aNoteMayBeInMergedCells() throws IOException {
        Job job = JobReader.read(
                Reading.file("s.csv", "Mark,Type\nA,rbs"),
                new JobFile("notes", Workbooks.zip(Workbooks.grid("Frame\t<\tIMF\t<"))),
                null);
        assertThat(value(job, "frame")).isEqualTo("IMF");
    }

    @Test
    void anOpenDocumentFileIsRefusedByName() throws IOException {
        assertThat(Reading.refusal("s.ods", Workbooks.zip(Map.of("mimetype", ""))))
                .contains("OpenDocument", "as XLSX or CSV");
    }

    @Test
    void aNumbersFormatCanGiveItsUnitOrShowItToBeADate() throws IOException {
        Job job = Reading.job("s.xlsx", workbook(book -> {
            Worksheet sheet = sheet(book, "S", "Mark,Type,Span,drift.ratio (%),c,Demand critical", "A,rbs", "B,rbs");
            sheet.value(1, 2, 30);
            sheet.style(1, 2).format("0\" ft\"").set();
            sheet.value(1, 3, 0.02);
            sheet.style(1, 3).format("0.0%").set();
            sheet.value(1, 4, 2.125);
            sheet.style(1, 4).format("# ?/?;[Red]-0").set();
            sheet.value(1, 5, true);
            sheet.value(2, 4, LocalDate.of(2024, 3, 4));
            sheet.style(2, 4).format("d-mmm").set();
        }));
        assertThat(Stream.of("beam.span", "drift.ratio", "rbs.c", "welds.demandCritical")
                        .map(path -> value(job, path)))
                .containsExactly("360 in", "0.02", "2.125 in", "true");
        assertThat(errors(job))
                .singleElement()
                .asString()
                .startsWith("s.xlsx, cell E3: rbs.c: `2024-03-04` is a date.")
                .contains("3/4");
    }

    @Test
    void aMergedCellHoldsForAllThatItCovers() throws IOException {
        Job job = Reading.job("s.xlsx", workbook(book -> {
            Worksheet sheet = sheet(
                    book,
                    "S",
                    "Moment connections",
                    "Mark,Type,Beam,",
                    ",,Size,Steel",
                    "North",
                    "A,rbs,W24x76,A36",
                    "B,,,A992");
            Stream.of(
                            sheet.range(0, 0, 0, 3),
                            sheet.range(1, 0, 2, 0),
                            sheet.range(1, 1, 2, 1),
                            sheet.range(1, 2, 1, 3),
                            sheet.range(3, 0, 3, 3),
                            sheet.range(4, 1, 5, 1),
                            sheet.range(4, 2, 5, 2))
                    .forEach(range -> range.merge());
        }));
        assertThat(Reading.ids(job)).containsExactly("A", "B");
        assertThat(List.of(value(job, 1, "beam.section"), value(job, 1, "beam.steel")))
                .containsExactly("W24x76", "A992");
    }

    @Test
    void everySheetIsReadOrNamed() throws IOException {
        Job job = Reading.job("s.xlsx", workbook(book -> {
            sheet(book, "Cover", "Issued for permit");
            sheet(book, "Level 2", "Mark,Type", "A,rbs").hideRow(1);
            sheet(book, "Empty");
            sheet(book, "Roof", "Type,Mark,c", "rbs,B,-1").setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "General notes", "Frame,IMF");
            sheet(book, "Unmarked", "Type,Beam,Column", "rbs,W24x76,W14x176");
        }));
        assertThat(Reading.ids(job)).containsExactly("A", "B");
        assertThat(value(job, "frame")).isEqualTo("IMF");
        assertThat(warnings(job))
                .zipSatisfy(
                        List.of(
                                "Cover!A1: This sheet has no row",
                                "Level 2!A2: This row is hidden",
                                "Roof!A1: This sheet is hidden"),
                        (warning, part) -> assertThat(warning).contains(part));
        assertThat(errors(job))
                .zipSatisfy(
                        List.of("Unmarked!A1: id", "Roof!C2: rbs.c"),
                        (error, part) -> assertThat(error).contains(part));
    }

    @Test
    void aSheetOfNotesLiesOverAFileOfThem() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "S", "Mark,Type", "A,rbs");
            sheet(book, "Defaults", "Frame,TBD").setVisibilityState(VisibilityState.HIDDEN);
        });
        Job job =
                JobReader.read(new JobFile("s.xlsx", bytes), Reading.file("notes.yaml", "units: us\nframe: SMF"), null);
        assertThat(value(job, "frame")).isEqualTo("not shown");
        assertThat(warnings(job)).singleElement().asString().contains("hidden, but its notes apply");
    }

    @Test
    void aWorkbookThatIsCutShortIsRefused() throws IOException {
        byte[] whole = workbook(book -> sheet(book, "S", "Mark,Type", "A,rbs"));
        assertThat(Reading.refusal("s.xlsx", Arrays.copyOf(whole, whole.length / 2)))
                .startsWith("s.xlsx: This workbook is damaged");
    }
}
