package prequal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prequal.catalog.Section;
import prequal.catalog.Sections;
import prequal.catalog.Specimen;
import prequal.catalog.Specimens;
import prequal.facts.CitedTests;
import prequal.facts.Detail;
import prequal.facts.Fact;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.UnitSystem;

/** Reads the tests that a job relies on, and fills in those that it names from the table of specimens. */
final class TestReader {
    static final String TESTS = "tests";

    private static final Pattern SEPARATOR = Pattern.compile("[,;]");
    private static final List<Field> SLOTS = Fields.within(TESTS);
    private static final String TOO_MANY = "List at most " + SLOTS.size() + " tests; two that qualify are enough.";
    private static final Map<String, String> SECTION_PROPERTIES = Map.of("beamDepth", "d", "beamWeight", "weight");

    private TestReader() {}

    /** The entries {@code test1}, {@code test2}... that a list stands for. An item that is a word names a specimen. */
    static Node.Mapping numbered(Node.Sequence list, ConnectionDraft draft) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Node item : list.items()) {
            if (entries.size() == SLOTS.size()) {
                draft.reject(item.location(), TESTS, TOO_MANY);
                break;
            }
            Node test = item instanceof Node.Scalar
                    ? new Node.Mapping(List.of(new Node.Entry("specimen", item, item.location())), item.location())
                    : item;
            entries.add(new Node.Entry("test" + (entries.size() + 1), test, item.location()));
        }
        return new Node.Mapping(entries, list.location());
    }

    /** Whether these cells start a list of tests, which then replaces the list of the defaults. */
    static boolean listed(Map<String, Cell> cells) {
        return cells.containsKey(TESTS)
                || cells.containsKey(TESTS + ".test1.specimen")
                || cells.containsKey(TESTS + ".test1.name");
    }

    /** Puts a fact for each field of each test that is listed. Tests that are not listed have no facts. */
    static CitedTests read(Values values) {
        Cell list = values.cell(TESTS);
        if (list == null && !values.hasWithin(Fields.get(TESTS))) {
            return new CitedTests(List.of());
        }
        boolean none = list != null && Words.none(list.text());
        List<String> names = list == null || none ? List.of() : names(list.text());
        if (names.size() > SLOTS.size()) {
            values.reject(TESTS, TOO_MANY);
        }
        List<String> paths = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < SLOTS.size(); i++) {
            Field slot = SLOTS.get(i);
            if (i >= names.size() && !values.hasWithin(slot) && values.cell(slot.path()) == null) {
                continue;
            }
            if (none) {
                values.reject(slot.path(), "This is given, but tests is `none`.");
            }
            String name = test(values, slot, i < names.size() ? names.get(i) : null);
            if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
                values.reject(TESTS, name + " is listed twice.");
            }
            paths.add(slot.path());
        }
        return new CitedTests(List.copyOf(paths));
    }

    private static List<String> names(String list) {
        return SEPARATOR
                .splitAsStream(list)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Reads one test, and returns its name; empty if it has none. */
    private static String test(Values values, Field slot, @Nullable String listed) {
        Cell cited = values.cell(slot.path() + ".specimen");
        Cell own = values.cell(slot.path() + ".name");
        String wanted = cited != null ? cited.text() : listed;
        Specimen specimen = wanted == null ? null : Specimens.find(wanted).orElse(null);
        if (wanted != null && specimen == null) {
            values.reject(cited != null ? slot.path() + ".specimen" : TESTS, Specimens.unknown(wanted));
        } else if ((wanted == null) == (own == null) || (cited != null && listed != null)) {
            values.reject(slot.path(), "A test has either a `specimen` of the table or a `name` of its own, once.");
        }
        Map<String, Fact> facts = new LinkedHashMap<>();
        for (Field field : Fields.within(slot.path())) {
            facts.put(field.key(), field(values, field, specimen, cited != null ? slot.path() + ".specimen" : TESTS));
        }
        if (facts.get("beam") instanceof Detail beam && beam.needs().isEmpty()) {
            sizes(values, slot, beam.value(), facts);
        }
        facts.values().forEach(values::put);
        return specimen != null ? specimen.name() : own != null ? own.text() : "";
    }

    /** @param citedIn the field that names the specimen */
    private static Fact field(Values values, Field field, @Nullable Specimen specimen, String citedIn) {
        Cell cell = values.cell(field.path());
        String tabulated = specimen == null ? null : specimen.fields().get(field.key());
        try {
            if (cell != null) {
                // A rotation is a plain number, so that a bare one is never taken for degrees.
                String text = field.key().equals("rotation") ? cell.text().replaceFirst(" ?rad$", "") : cell.text();
                return FieldReader.read(field, text, cell.units(), new Origin.Given(field.path(), null));
            } else if (specimen != null && tabulated != null) {
                return FieldReader.read(
                        field, tabulated, UnitSystem.US, new Origin.Tabulated(citedIn, "specimen " + specimen.name()));
            }
        } catch (ValueException e) {
            values.reject(field.path(), e.reason());
        }
        return field.fallback()
                .map(fallback -> FieldReader.assumed(field, fallback))
                .orElseGet(() -> FieldReader.unknown(field, List.of(field.path())));
    }

    /** The test beam's depth and weight, where only its section is named. */
    private static void sizes(Values values, Field slot, String beam, Map<String, Fact> facts) {
        String path = slot.path() + ".beam";
        Section section = Sections.find(beam).orElse(null);
        if (section == null) {
            values.reject(path, SectionReader.UNKNOWN.get(beam));
            return;
        }
        SECTION_PROPERTIES.forEach((key, property) -> facts.computeIfPresent(
                key,
                (same, fact) -> fact.needs().isEmpty()
                        ? fact
                        : Quantity.of(
                                fact.symbol(),
                                fact.meaning(),
                                section.get(property),
                                new Origin.Tabulated(path, section.name()))));
    }
}
