package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prequal.input.Reading.file;
import static prequal.input.Reading.value;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prequal.units.UnitSystem;

class DefaultsTest {
    private static final String PLAIN = "connections: [{id: A, type: rbs, rbs: {a: 254}}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beam: {steel: A36}                       | beam: {span: 30 ft}          | beam.steel.fy      | 36 ksi
            frame: SMF                               | frame: IMF                   | frame              | IMF
            frame: SMF                               | frame: null                  | frame              | SMF
            doublers: {thickness: 1}                 | doublers: none               | doublers.thickness | none
            doublers: none                           | doublers: {thickness: 1}     | doublers.count     | not shown
            doublers: none                           | frame: SMF                   | doublers           | none
            slab: none                               | slab: {studSpacing: none}    | slab.gap           | not shown
            tests: [DB3, DB5]                        | tests: []                    | tests              | none
            beam: {span: 30 ft}                      | beam: {clearSpan: 20 ft}     | beam.span          | not shown
            beam: {gravityShear: 9}                  | beam: {gravityLoad: 1}       | beam.gravityShear  | not shown
            beam: {section: {name: W24x76, d: 25}}   | beam: {section: W18x50}      | beam.section.d     | 18 in
            beam: {section: W24x76}                  | beam: {section: {d: 25}}     | beam.section.Zx    | 200 in³
            beam: {steel: {fy: 60, fu: 80}}          | beam: {steel: A36}           | beam.steel.fu      | 58 ksi
            beam: {steel: A992}                      | beam: {steel: {fy: 60}}      | beam.steel.fu      | not shown
            bolts: {threads: N}                      | bolts: {grade: A490-X}       | bolts.threads      | X
            bolts: {grade: A490-N}                   | bolts: {threads: X}          | bolts.threads      | X
            bolts: {grade: A490-X}                   | bolts: {threads: N}          | bolts.threads      | N
            """)
    void aConnectionsOwnValuesLieOverTheDefaults(String defaults, String own, String path, String expected) {
        Job job =
                Reading.job("job.yaml", "connections: [{id: A, type: rbs, " + own + "}]\ndefaults: {" + defaults + "}");
        assertThat(value(job, path)).isEqualTo(expected);
    }

    @Test
    void generalNotesLieUnderTheJobsDefaultsAndKeepTheirUnits() {
        Job job = JobReader.read(
                file("job.yaml", "units: si\ndefaults: {frame: IMF}\n" + PLAIN),
                file("notes.yaml", "units: us\ncode: 2005\nproject: Clinic\nframe: SMF\nrbs: {b: 18}"),
                null);
        assertThat(List.of(value(job, "frame"), value(job, "rbs.a"), value(job, "rbs.b")))
                .containsExactly("IMF", "10 in", "18 in");
        assertThat(List.of(job.units().id(), job.project(), job.code().text())).containsExactly("si", "Clinic", "2005");
    }

    @Test
    void generalNotesMayBeATable() {
        Job job = JobReader.read(
                file("job.yaml", PLAIN),
                file("notes.csv", "Note,Value\nUnits,si\nFrame,SMF\nStud spacing (in),12\nDoublers,none"),
                null);
        assertThat(Stream.of("rbs.a", "frame", "slab.studSpacing", "doublers").map(path -> value(job, path)))
                .containsExactly("10 in", "SMF", "12 in", "none");
    }

    @Test
    void noNoteIsLostInSilence() {
        JobFile job = file("job.yaml", PLAIN);
        assertThatThrownBy(() -> JobReader.read(job, file("notes.csv", "CP,PL 3/4 x 6\nCP thickness,1"), null))
                .hasMessageContaining("continuityPlates.thickness: This key is repeated");
        assertThat(Reading.warnings(JobReader.read(job, file("notes.csv", "Frame,IMF,Units,si"), null)))
                .singleElement()
                .asString()
                .contains("`Frame` is not read");
        assertThat(Reading.warnings(JobReader.read(job, job, UnitSystem.SI)))
                .singleElement()
                .asString()
                .contains("its connections are not checked");
    }

    @Test
    void anErrorInTheNotesIsPlacedThere() {
        Job job = JobReader.read(
                file("job.yaml", PLAIN), file("notes.yaml", "defaults:\n  fame: SMF\n  rbs: {b: -1}"), UnitSystem.SI);
        assertThat(Reading.errors(job))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("notes.yaml:2: fame:"),
                        error -> assertThat(error).startsWith("notes.yaml:3: rbs.b:"));
    }

    @Test
    void theUnitsOptionGivesBareNumbersOnlyInAFileThatStatesNone() {
        Job silent = JobReader.read(file("job.yaml", PLAIN), null, UnitSystem.SI);
        Job stated = JobReader.read(file("job.yaml", PLAIN + "\nunits: us"), null, UnitSystem.SI);
        assertThat(List.of(
                        value(silent, "rbs.a"),
                        value(stated, "rbs.a"),
                        stated.units().id()))
                .containsExactly("10 in", "254 in", "si");
        assertThat(Reading.warnings(JobReader.read(file("job.yaml", PLAIN), null, null)))
                .singleElement()
                .asString()
                .contains("US units");
    }
}
