package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.input.Reading.errors;
import static prequal.input.Reading.ids;
import static prequal.input.Reading.refusal;
import static prequal.input.Reading.value;
import static prequal.input.Reading.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prequal.input.fields.Fields;
import prequal.units.UnitSystem;

class ScheduleTest {
    private static Job csv(String... lines) {
        return Reading.job("s.csv", String.join("\n", lines));
    }

    private static Job cell(String heading, String text) {
        return csv("Mark,Type,\"" + heading + "\"", "A,rbs,\"" + text.replace("\"", "\"\"") + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Span (ft)                  | 30           | beam.span                  | 360 in
            Span (ft)                  | 9144 mm      | beam.span                  | 360 in
            Span, m                    | 9.144        | beam.span                  | 360 in
            span_ft                    | 30           | beam.span                  | 360 in
            Span (')                   | 30           | beam.span                  | 360 in
            Span （ft）                | 30           | beam.span                  | 360 in
            Span (ft-in)               | 30'-6"       | beam.span                  | 366 in
            Span L (ft)                | 30           | beam.span                  | 360 in
            BEAM.SPAN [in]             | 360          | beam.span                  | 360 in
            c (mm)                     | 50,8         | rbs.c                      | 2 in
            c (in.)                    | 1¾           | rbs.c                      | 1.75 in
            Pu (k)                     | 1.250,5      | column.axialLoad           | 1,250.5 kip
            Col. axial load            | 1,250.0      | column.axialLoad           | 1,250 kip
            w (plf)                    | 1200         | beam.gravityLoad           | 1.2 kip/ft
            drift.ratio (%)            | 2            | drift.ratio                | 0.02
            Beam grade                 | A36          | beam.steel                 | A36
            Column (W shape)           | W14x176      | column.section             | W14x176
            beam.section.name          | W24x76       | beam.section               | W24x76
            Cont. PL thk.              | 3/4          | continuityPlates.thickness | 0.75 in
            Continuity plates          | PL 3/4 x 6   | continuityPlates.width     | 6 in
            Continuity plates (mm)     | 25,4×150     | continuityPlates.thickness | 1 in
            Doublers                   | (2) PL 1/2"  | doublers.count             | 2
            Doubler                    | 1/2          | doublers.thickness         | 0.5 in
            Doubler thickness (in)     | NONE         | doublers                   | none
            Doublers                   | Not req'd    | doublers                   | none
            Slab                       | No           | slab                       | none
            Slab                       | Y            | slab                       | present
            Stud spacing               | none         | slab                       | present
            Bolts                      | 1 1/4 A490-X | bolts.diameter             | 1.25 in
            Bolts                      | M30 10.9     | bolts.grade                | 10.9
            Bolt grade                 | 10,9         | bolts.grade                | 10.9
            Demand critical (Y/N)      | Y            | welds.demandCritical       | true
            Brace spacing (ft)         | 25 o.c.      | beam.unbracedLength        | 300 in
            c (mm)                     | 50,8 (typ.)  | rbs.c                      | 2 in
            Bolt dia. (mm)             | Ø25.4        | bolts.diameter             | 1 in
            Bolts (mm)                 | 25.4 dia A325| bolts.diameter             | 1 in
            Unbraced length (Lb)       | 90           | beam.unbracedLength        | 90 in
            Continuity plates          | 25.4 x 150 mm| continuityPlates.thickness | 1 in
            Continuity plates          | 20 mm x 254  | continuityPlates.width     | 10 in
            Continuity plates (mm)     | 1/2 x 1'-0"  | continuityPlates.thickness | 0.5 in
            Continuity plates          | 20 mm x 6"   | continuityPlates.width     | 6 in
            Top backing fillet         | 5/16         | welds.topBacking.fillet    | 0.3125 in
            """)
    void readsHeadingsAndCellsAsDrawingsWriteThem(String heading, String text, String path, String expected) {
        Job job = cell(heading, text);
        assertThat(job.warnings()).isEmpty();
        assertThat(value(job, path)).isEqualTo(expected);
    }

    @Test
    void everyPathAndEveryDocumentedNameFindsItsField() throws IOException {
        Map<String, String> members = Map.of("beam", "beam.section", "column", "column.section");
        assertThat(Fields.all())
                .allSatisfy(field -> assertThat(
                                Column.of(field.path().toUpperCase(Locale.ROOT)).path())
                        .isEqualTo(members.getOrDefault(field.path(), field.path())));
        String page = Files.readString(Path.of("docs/schedules.md"));
        Headings.names().forEach((path, names) -> {
            assertThat(names)
                    .allSatisfy(name -> assertThat(Column.of(name).path()).isEqualTo(path));
            assertThat(page).contains("| `" + path + "` | " + String.join(", ", names) + " |");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Axial load         | 1,250        | Write 1250 or 1.250
            Axial load (kips)  | 1,250        | ambiguous
            c (in)             | 4-Mar        | is a date
            c (in)             | 3/4/2024     | is a date
            c (mm)             | 45355        | day number of a date
            Detail             | #REF!        | spreadsheet error #REF!
            Span               | 30           | Write the unit
            Hinge brace (ft-in)| 3            | feet or inches
            First stud         | none         | cannot be `none`
            Continuity plates  | 6 x 3/4      | thickness by its width
            Doublers           | 2 x 1/2      | a count by a thickness
            """)
    void anAmbiguousValueNamesItsCellAndCause(String heading, String text, String cause) {
        assertThat(errors(cell(heading, text)))
                .singleElement()
                .asString()
                .startsWith("s.csv, cell C2: ")
                .contains(cause);
    }

    @Test
    void threeDigitsAfterAMarkAreSettledByTheOtherNumbers() {
        assertThat(value(csv("Mark;Type;c;a", "A;rbs;2,125;5", "B;rbs;2;5,5"), "rbs.c"))
                .isEqualTo("2.125 in");
        assertThat(value(csv("Mark;Type;c;a", "A;rbs;2.125;5.5"), "rbs.c")).isEqualTo("2.125 in");
        assertThat(errors(csv("Mark;Type;c;a", "A;rbs;2,125;5")))
                .singleElement()
                .asString()
                .contains("C2", "comma");
        assertThat(errors(csv("Mark;Type;c;a", "A;rbs;2,125;5.5")))
                .singleElement()
                .asString()
                .contains("C2", "comma");
        assertThat(errors(csv("Mark;Type;Pu;a", "A;rbs;1,250;5,5")))
                .singleElement()
                .asString()
                .contains("C2", "comma");
        assertThat(errors(csv("Mark;Type;Pu;a", "A;rbs;1.250;5,5")))
                .singleElement()
                .asString()
                .contains("C2", "Write 1250 or 1,250");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Paint             | `Paint` is not a known heading, so its values are not read.
            Doubler thikness  | Did you mean doublers.thickness?
            Steel             | as in beam.steel or column.steel.
            Span (yd)         | `yd` is not a known unit.
            ''                | This column has no heading, so its values are not read.
            """)
    void aColumnThatIsNotReadGetsAWarning(String heading, String message) {
        assertThat(warnings(cell(heading, "1")))
                .singleElement()
                .asString()
                .startsWith("s.csv, cell C")
                .endsWith(message);
    }

    @Test
    void aHeadingsUnitMustFitItsField() {
        assertThat(refusal("s.csv", "Mark,Span (kip)\nA,30"))
                .isEqualTo("s.csv, cell B1: beam.span: The heading's unit, kip, is a force, but a length is needed.");
    }

    @Test
    void claimedFiguresKeepTheirSymbolAndRounding() {
        Map<String, Cell> cells = csv("Mark,Claimed Mpr (kip-ft),claimed.Lh", "A,374.0,337")
                .connections()
                .get(0)
                .cells();
        assertThat(List.of(
                        cells.get("claimed.Mpr").text(), cells.get("claimed.Lh").text()))
                .containsExactly("374.0 kip-ft", "337");
    }

    @Test
    void titleRowsAndColumnsGiveTheJobsSettings() {
        Job titled = csv("Project:,Clinic,,Code: 2005", "\"Units: kN, mm\"", "Mark,Type,c", "A,rbs,50.8");
        assertThat(List.of(titled.project(), titled.code().text(), value(titled, "rbs.c")))
                .containsExactly("Clinic", "2005", "2 in");
        assertThat(value(csv("Mark,Type,c,Units", "A,rbs,50.8,", "B,rbs,1,SI"), "rbs.c"))
                .isEqualTo("2 in");
        assertThat(value(csv(",,,RBS", "Mark,Type,Units,c", "A,rbs,si,50.8"), "rbs.c"))
                .isEqualTo("2 in");
        assertThat(refusal("s.csv", "Mark,Type,Units\nA,rbs,us\nB,rbs,si"))
                .startsWith("s.csv, cell C3: units: `si` differs from `us`");
        assertThat(refusal("s.csv", "Units: feet\nMark,Type\nA,rbs")).contains("`feet` is not us or si");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mark,Type,Beam,,,Column,,RBS,\n,,Size,Steel,Span,Size,Steel,a,c\n,,,,ft,,,(mm),in\n",
                ",,Beam,,,Column,,Cuts,\nMark,Type,Size,Steel,Span (ft),Size,Steel,a (mm),c\n",
                "Mark,Type,Beam,Beam steel,Span,Column,Column steel,a,c\n-,-,-,-,[ft],-,-,[mm],[in]\n",
                "Mark,Type,Beam,Beam steel,Span,Column,Column steel,a,c\nUnits,,,,ft,,,mm,\n",
                "Mark,Type,Beam,Beam steel,Span,Column,Column steel,a,c\n[-],[-],[-],[-],[ft],[-],[-],[mm],[in]\n",
                ",,Beam (ft),,,Column,,RBS (mm),\nMark,Type,Size,Steel,Span,Size,Steel,a,c (in)\n",
                ",,,,,,,Cuts (mm),\nMark,Type,Beam,Beam steel,Span (ft),Column,Column steel,a,c (in)\n",
                "Mark,Type,Beam,Beam steel,\"Span\n(ft)\",Column,Column steel,\"a\n(mm)\",c\n"
            })
    void headingsMayTakeSeveralRows(String headings) {
        Job job = csv(headings + "A,rbs,W24x76,A992,30,W14x176,A36,127,2");
        assertThat(job.warnings()).isEmpty();
        assertThat(Stream.of("beam.section", "beam.steel", "beam.span", "column.steel", "rbs.a", "rbs.c")
                        .map(path -> value(job, path)))
                .containsExactly("W24x76", "A992", "360 in", "A36", "5 in", "2 in");
    }

    @Test
    void aGroupsUnitThatMayNotReachAHeadingGetsAWarning() {
        Job job = csv(",,Cuts (mm),", "Mark,Type,a,Lb", "A,rbs,127,90");
        assertThat(List.of(value(job, "rbs.a"), value(job, "beam.unbracedLength")))
                .containsExactly("5 in", "90 in");
        assertThat(warnings(job)).singleElement().asString().contains("D2", "`Cuts (mm)` is not applied");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Frame: IMF", "Beam steel,A36", "Units:,us,Frame:,IMF", "All dimensions in mm", "Spans in feet"})
    void aTitleThatWouldChangeTheConnectionsGetsAWarning(String title) {
        assertThat(warnings(csv(title, "Mark,Type", "A,rbs")))
                .singleElement()
                .asString()
                .contains("is not read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"All dimensions in inches", "Typical 30 ft bays", "Detail: 4/S-501", ",Beam,Column,RBS"})
    void otherTitlesGetNone(String title) {
        assertThat(warnings(csv(title, "Mark,Type", "A,rbs"))).isEmpty();
    }

    @Test
    void aTableWithoutMarksIsNotTakenForTitles() {
        assertThat(errors(csv("No.,Type,Beam,Column", "1,rbs,W24x76,W14x176", "Mark,Type", "A,rbs")))
                .singleElement()
                .asString()
                .contains("A1", "no Mark");
    }

    @Test
    void theLastConnectionOfATableIsNotTakenForTheNextOnesGroups() {
        assertThat(ids(csv("Mark,Type", "A,RBS", "Mark,c,Type", "B,2,RBS"))).containsExactly("A", "B");
        Job grouped = csv("Mark,Type", "A,RBS", ",,Beam", "Mark,Type,Steel", "B,RBS,A36");
        assertThat(value(grouped, 1, "beam.steel")).isEqualTo("A36");
    }

    @Test
    void bandsTotalsAndFootnotesAreToldFromConnections() {
        Job job = csv(
                "Mark,Type,c",
                "LEVEL 2,,",
                "A,rbs,2",
                "Mark,Type,c",
                "B,rbs,2",
                "C,,",
                "Total,,4",
                "",
                "Type,Mark,tp",
                "4E,D,1",
                "1. See the general notes.,,");
        assertThat(ids(job)).containsExactly("A", "B", "C", "D");
        assertThat(value(job, 3, "endPlate.thickness")).isEqualTo("1 in");
        assertThat(job.warnings())
                .extracting(warning -> warning.location().cell())
                .containsExactly("A2", "A7", "A11");
    }

    @Test
    void aMarkThatReadsLikeAHeadingIsStillAConnection() {
        assertThat(ids(csv("Mark,Type,Beam,Column", "Joint K,rbs,,", "Tag,rbs,W24x76,W14x176")))
                .containsExactly("Joint K", "Tag");
    }

    @Test
    void aRowWithoutAMarkIsNotLost() {
        assertThat(errors(csv("Mark,Type,Beam", ",rbs,W24x76")))
                .containsExactly("s.csv, cell A2: id: Every connection needs an id.");
    }

    @Test
    void aDashIsNeitherNoneNorTheDefault() {
        Job job = JobReader.read(
                Reading.file("s.csv", "Mark,Type,Doublers,tp\nA,rbs,—,-\nB,rbs,,"),
                Reading.file("notes.yaml", "doublers: {thickness: 1}"),
                UnitSystem.US);
        assertThat(List.of(value(job, 0, "doublers"), value(job, 1, "doublers.thickness")))
                .containsExactly("not shown", "1 in");
        assertThat(warnings(job)).singleElement().asString().contains("C2", "Write `none`");
    }

    @Test
    void twoColumnsOfOneFieldMustAgree() {
        Job job = csv("Mark,Type,c,Cut depth,Location,Detail", "A,rbs,2,2,Grid 1,4/S-5", "B,rbs,2,3,,");
        assertThat(value(job, "location")).isEqualTo("Grid 1, 4/S-5");
        assertThat(errors(job)).singleElement().asString().contains("cell D3", "in cell C3");
    }

    @Test
    void aSeparatorWithinAValueIsCaught() {
        assertThat(errors(csv("Mark,Type,Pu,b", "A,rbs,1,250,18")))
                .singleElement()
                .asString()
                .contains("5 cells under 4 headings");
        assertThat(errors(csv("Mark,Type,Pu,b", "A,rbs,1,250,")))
                .singleElement()
                .asString()
                .contains("5 cells under 4 headings");
        assertThat(warnings(csv("Mark,Type,c,a", "A,rbs,2,5,")))
                .singleElement()
                .asString()
                .contains("decimal comma");
        assertThat(warnings(csv("Mark,Type,Pu,b", "A,rbs,1")))
                .singleElement()
                .asString()
                .contains("ends before the headings");
        assertThat(refusal("s.csv", "Mark,Type\nA,\"rbs\nB,rbs")).startsWith("s.csv, cell B2: A quotation mark");
    }

    @Test
    void aTableWithNothingToCheckIsRefused() {
        assertThat(refusal("s.csv", "Mark,Type\n")).contains("no connection below them");
        assertThat(refusal("s.csv", "1,2\n3,4")).contains("No row of headings");
        assertThat(refusal("s.csv", "Type,Beam,Column\nrbs,W24x76,W14x176")).contains("cell A1", "no Mark");
    }
}
