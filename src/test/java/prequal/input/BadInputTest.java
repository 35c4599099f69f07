package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prequal.input.Reading.connection;
import static prequal.input.Reading.errors;
import static prequal.input.Reading.job;
import static prequal.input.Reading.refusal;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            beam: {spam: 30 ft}                   | beam.spam             | Did you mean span?
            span: 30 ft                           | span                  | Did you mean beam.span?
            beam: {section: {nane: W24x76}}       | beam.section.nane     | Did you mean name?
            claims: {Mpr: 1}                      | claims                | Did you mean claimed?
            claimed: 12                           | claimed               | figures by symbol
            rbs: {a:5}                            | rbs.a:5               | space after the colon
            column: {axialLoad: 1,250}            | column.250            | A comma within braces
            rbs: {a: 5, A: 6}                     | rbs.A                 | repeated
            Type: rbs                             | Type                  | first given on line 3
            rbs: {c: 2 kips}                      | rbs.c                 | is a force, but a length is needed
            rbs: {c: -2}                          | rbs.c                 | more than zero
            rbs: {c: 0}                           | rbs.c                 | more than zero
            rbs: {c: [1, 2]}                      | rbs.c                 | single value
            rbs: {c: none}                        | rbs.c                 | leave the field out
            rbs: 2                                | rbs                   | fields such as {a, b, c
            column: {axialLoad: -5}               | column.axialLoad      | zero or more
            beam: {steel: {fy: 70, fu: 65}}       | beam.steel.fy         | Fy (70 ksi) is above Fu (65 ksi)
            beam: {steel: {grade: A36, fy: 60}}   | beam.steel.fy         | above Fu (58 ksi)
            beam: {steel: {fy: 345}}              | beam.steel.fy         | not believable
            beam: {steel: A993}                   | beam.steel            | Did you mean A992?
            beam: {span: 30}                      | beam.span             | `30 ft`
            column: {storyBelow: 14}              | column.storyBelow     | `14 ft`
            beam: {section: W24x77}               | beam.section          | The nearest are W24x76
            beam: {section: {d: 24, bf: 9, tw: 1}}| beam.section          | tf is not given
            doublers: {count: 1.5}                | doublers.count        | whole number
            tests: [DB1,DB2,DB3,DB4,DB5,S-1,S-3]  | tests                 | at most 6 tests
            frame: SMRF2                          | frame                 | SMF, IMF, OMF, MRF
            welds: {demandCritical: maybe}        | welds.demandCritical  | true, false
            """)
    void anErrorNamesItsFileLineFieldAndCause(String line, String field, String cause) {
        assertThat(errors(connection(line)))
                .singleElement()
                .asString()
                .startsWith("job.yaml:4: " + field + ": ")
                .contains(cause);
    }

    @Test
    void allErrorsAreReportedAndSoundConnectionsStay() {
        Job job = job("job.yaml", """
                connections:
                  - {id: A, type: rbs, rbs: {a: -1, d: 2}}
                  - {id: B, type: rbs}
                  - {id: B, type: conxl}
                  - {frame: SMF}
                  - {id: same, type: rbs}
                """);
        assertThat(errors(job))
                .zipSatisfy(
                        List.of(
                                ":2: rbs.d",
                                ":2: rbs.a",
                                ":4: id: `B` is already the id of the connection at job.yaml:3",
                                ":4: type: Prequal does not check the ConXL",
                                ":5: id",
                                ":5: type",
                                ":6: id"),
                        (error, part) -> assertThat(error).contains(part));
        assertThat(ConnectionFacts.of(job.connections().get(1)).errors()).isEmpty();
        assertThat(Reading.ids(job)).doesNotHaveDuplicates();
    }

    @Test
    void aRepeatedIdIsNotRenamedToAnothersId() {
        assertThat(Reading.ids(job("s.csv", "Mark,Type\nB #3,rbs\nB,rbs\nB,rbs")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSizeOfAnAbsentPartIsAnError() {
        assertThat(errors(connection("doublers: none", "doublers.thickness: 1")))
                .containsExactly("job.yaml:5: doublers.thickness: This is given, but doublers is `none`.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            job.yaml | ~ ~                                         | job.yaml: The file is empty
            job.yaml | just words                                  | job.yaml:1: This is not a job
            job.yaml | connections: []                             | job.yaml:1: connections: Expected a list
            job.yaml | connections: [{id: A                        | job.yaml:1: This is not valid YAML
            job.yaml | connections: [*A]                           | job.yaml:1: The alias *A has no anchor
            job.yaml | a: 1¶---¶b: 2                               | job.yaml:3: A second YAML document
            job.yaml | units: cgs¶connections: [{id: A}]           | job.yaml:1: units: `cgs` is not us or si
            job.yaml | unit: si¶connections: [{id: A}]             | job.yaml:1: unit: There is no such field. Did you mean units?
            job.yaml | units: si¶UNITS: us¶connections: [{id: A}]  | job.yaml:2: units: This key is repeated
            job.yaml | frame: IMF¶connections: [{id: A}]           | job.yaml:1: frame: This field belongs in a connection
            job.yaml | format: one                                 | job.yaml:1: format: `one` is not a format
            job.json | {"connections": [¶{"id": "A"                | job.json:2: This is not valid JSON: the file ends before the job does.
            job.json | {"connections": [{"id": NaN}]}              | job.json:1: This is not valid JSON: Non-standard token 'NaN'.
            job.json | {"connections": [{"id": 1}]}¶{}             | job.json:2: Text follows the end
            job.xls  | <html><table>                               | job.xls: This is XML or HTML
            job.pdf  | %PDF-1.7                                    | job.pdf: This is a PDF
            """)
    void anUnusableJobIsRefused(String name, String text, String message) {
        assertThat(refusal(name, text.replace('¶', '\n'))).startsWith(message);
    }

    @Test
    void aHarmlessUnknownKeyLeavesTheConnectionsUsable() {
        Job job = job("job.yaml", "engineer: Firm\nconnections: [{id: A, type: rbs}]");
        assertThat(errors(job)).containsExactly("job.yaml:1: engineer: There is no such field.");
    }

    @Test
    void aFileThatIsNotThereIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> JobReader.read(folder.resolve("gone.yaml"), ReadOptions.NONE))
                .hasMessageEndingWith("gone.yaml: There is no such file.");
        assertThatThrownBy(() -> JobReader.read(folder, ReadOptions.NONE))
                .hasMessageEndingWith("This is a folder, not a file.");
    }
}
