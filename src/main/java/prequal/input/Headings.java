package prequal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prequal.catalog.Spelling;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;

/** What drawings call the fields. Letter case, punctuation and the usual abbreviations do not matter. */
final class Headings {
    /** Each line is a field's path and its other names. A group's names serve for the fields within it too. */
    private static final String NAMES = """
            id: Mark, Connection mark, Connection ID, Joint mark, Joint ID, Joint, Tag
            location: Detail, Detail reference, Reference
            type: Connection type, Joint type
            frame: Frame type, System, Frame class
            opposite: Opposite beam, Other side, Far side
            beam.section: Beam, Beam size, Beam shape, Girder
            beam.span: Span, Bay, L
            beam.clearSpan: Clear span
            beam.gravityLoad: Gravity load, Uniform load, w, wu
            beam.gravityShear: Gravity shear, Vg
            beam.unbracedLength: Unbraced length, Brace spacing, Lb
            beam.hingeBrace: Hinge brace
            column.section: Column, Column size, Column shape
            column.axialLoad: Axial load, Axial, Column axial, Pu, Puc
            column.storyAbove: Story above, Story height above, Height above
            column.storyBelow: Story below, Story height below, Height below
            column.extension: Extension
            rbs.a: a, Cut start
            rbs.b: b, Cut length
            rbs.c: c, Cut depth
            slab.studSpacing: Stud spacing
            slab.firstStud: First stud
            endPlate.thickness: tp
            endPlate.width: bp
            endPlate.gage: Gage, Bolt gage, g
            endPlate.pfo: pfo
            endPlate.pfi: pfi
            endPlate.pb: pb
            endPlate.de: de
            bolts.diameter: Bolt size, db
            bolts.threads: Threads
            stiffener: Rib, End plate stiffener
            stiffener.thickness: ts
            stiffener.length: Lst
            continuityPlates: Continuity, CP
            doublers: Doubler plates, Web doubler
            doublers.count: Number of doublers, Doubler quantity
            welds.flange: Flange weld
            welds.web: Web weld, Web joint
            welds.demandCritical: Demand critical
            welds.electrode: Electrode
            welds.accessHoles: Access holes
            welds.topBacking: Top backing
            welds.bottomBacking: Bottom backing
            welds.flangeThroat: Flange throat
            welds.webThroat: Web throat
            welds.continuityThroat: Continuity throat
            """;

    private static final Pattern WORD = Pattern.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\\s._,:()\\[\\]/#?*A-Za-z-]+");
    private static final Map<String, String> ABBREVIATIONS = Map.ofEntries(
            Map.entry("bm", "beam"),
            Map.entry("bolts", "bolt"),
            Map.entry("bot", "bottom"),
            Map.entry("col", "column"),
            Map.entry("conn", "connection"),
            Map.entry("cont", "continuity"),
            Map.entry("dblr", "doubler"),
            Map.entry("dia", "diameter"),
            Map.entry("doublers", "doubler"),
            Map.entry("gauge", "gage"),
            Map.entry("ht", "height"),
            Map.entry("mk", "mark"),
            Map.entry("no", "number"),
            Map.entry("pl", "plate"),
            Map.entry("plates", "plate"),
            Map.entry("qty", "quantity"),
            Map.entry("ref", "reference"),
            Map.entry("storey", "story"),
            Map.entry("thk", "thickness"),
            Map.entry("welds", "weld"));
    private static final Map<String, Field> BY_KEY = new HashMap<>();
    private static final List<String> SPELLINGS = new ArrayList<>();
    private static final Memo<String> SUGGESTIONS = new Memo<>(Headings::suggest);

    static {
        Map<String, List<String>> names = names();
        Map<String, List<String>> all = new HashMap<>();
        for (Field field : Fields.all()) {
            List<String> own = new ArrayList<>(names.getOrDefault(field.path(), List.of()));
            SPELLINGS.add(field.path());
            SPELLINGS.addAll(own);
            Field parent = field.parent();
            for (String group : parent == null ? List.of("") : all.getOrDefault(parent.path(), List.of())) {
                own.add(group + " " + field.key());
                if (field.kind() == Field.Kind.STEEL) {
                    own.addAll(List.of(group + " grade", group + " material", group + " steel grade"));
                }
            }
            all.put(field.path(), own);
            own.forEach(name -> BY_KEY.putIfAbsent(key(name), field));
        }
        // A listed name outranks a path: `Beam` is the section, not the group.
        names.forEach((path, others) -> others.forEach(name -> BY_KEY.put(key(name), Fields.get(path))));
    }

    private Headings() {}

    /** The other names of fields, by path. */
    static Map<String, List<String>> names() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        NAMES.lines()
                .forEach(line -> names.put(
                        line.substring(0, line.indexOf(':')),
                        List.of(line.substring(line.indexOf(':') + 2).split(", ", -1))));
        return names;
    }

    static Optional<Field> find(String heading) {
        Optional<Field> byPath = heading.contains(".") ? Flattener.field(heading) : Optional.empty();
        return byPath.or(() -> Optional.ofNullable(BY_KEY.get(key(heading)))).or(() -> Fields.find(heading));
    }

    static String suggestion(String heading) {
        return SUGGESTIONS.get(heading);
    }

    private static String suggest(String heading) {
        String key = key(heading);
        List<String> paths = Fields.all().stream()
                .filter(field -> field.key().equalsIgnoreCase(key))
                .map(Field::path)
                .limit(2)
                .toList();
        if (!paths.isEmpty()) {
            return " Say whose it is, as in " + String.join(" or ", paths) + ".";
        }
        return Spelling.suggestion(
                heading,
                SPELLINGS.stream()
                        .filter(name -> name.length() > 3 && name.regionMatches(true, 0, heading, 0, 1))
                        .toList());
    }

    private static String key(String heading) {
        return WORD.matcher(heading)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .map(word -> ABBREVIATIONS.getOrDefault(word, word))
                .collect(Collectors.joining());
    }
}
