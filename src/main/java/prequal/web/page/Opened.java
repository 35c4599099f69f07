package prequal.web.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prequal.engine.Edition;
import prequal.input.Cell;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.Measurements;
import prequal.input.ValueException;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Dimension;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/**
 * A file, made ready for editing.
 *
 * @param draft its code is empty unless the file names one that exists
 * @param notices what the reviewer should know about the file as a whole
 */
public record Opened(Draft draft, List<Notice> notices) {
    /** A remark on the file. By its field the page knows what to offer. */
    public record Notice(String field, String text) {}

    public static Opened of(Job job) {
        List<Notice> notices = new ArrayList<>();
        job.warnings().forEach(problem -> notices.add(new Notice(problem.field(), problem.toString())));
        Map<String, Cell> shared = shared(job.connections());
        List<Draft.Entry> entries = job.connections().stream()
                .map(connection -> entry(connection, shared, job.units()))
                .toList();
        Draft draft = new Draft(
                job.file().replaceFirst("\\.\\w+$", ""),
                job.project(),
                code(job, notices),
                job.units().id(),
                texts(shared, job.units()),
                entries,
                job.errors().stream().map(Draft.Unread::of).toList());
        return new Opened(draft, List.copyOf(notices));
    }

    private static String code(Job job, List<Notice> notices) {
        Cell named = job.code();
        if (named == null) {
            return "";
        }
        Edition edition = Edition.find(named.text()).orElse(null);
        if (edition == null) {
            notices.add(new Notice("code", Edition.unknown(named.text())));
            return "";
        }
        if (edition.aliases().contains(named.text()) && !edition.aliasNote().isEmpty()) {
            notices.add(new Notice("code", edition.aliasNote()));
        }
        return edition.code().id();
    }

    /** The general notes that hold for every connection. A dash in a schedule keeps one from its row. */
    private static Map<String, Cell> shared(List<JobConnection> connections) {
        Map<String, Cell> shared = new LinkedHashMap<>(
                connections.isEmpty() ? Map.of() : connections.get(0).defaults());
        connections.forEach(
                connection -> shared.keySet().retainAll(connection.defaults().keySet()));
        return shared;
    }

    private static Draft.Entry entry(JobConnection connection, Map<String, Cell> shared, UnitSystem units) {
        // A fault of the id is found afresh at each check, so it goes as soon as the id is put right.
        List<Draft.Unread> unread = connection.errors().stream()
                .filter(error -> !error.field().equals("id"))
                .map(Draft.Unread::of)
                .toList();
        return new Draft.Entry(texts(own(connection, shared), units), unread);
    }

    /** The values that a connection must hold itself to read the same over only the shared notes. */
    private static Map<String, Cell> own(JobConnection connection, Map<String, Cell> shared) {
        Map<String, Cell> all = connection.cells();
        Map<String, Cell> own = new LinkedHashMap<>(all);
        own.keySet()
                .removeIf(path -> shared.containsKey(path) && !connection.own().containsKey(path));
        return new JobConnection(connection.id(), connection.location(), own, shared, List.of())
                        .cells()
                        .equals(all)
                ? own
                : all;
    }

    /** Values as a job in these units would write them. */
    private static Map<String, String> texts(Map<String, Cell> cells, UnitSystem units) {
        Map<String, String> texts = new LinkedHashMap<>();
        cells.forEach((path, cell) -> texts.put(path, cell.units() == units ? cell.text() : withUnit(path, cell)));
        return texts;
    }

    static Map<String, String> texts(Map<String, Cell> cells) {
        Map<String, String> texts = new LinkedHashMap<>();
        cells.forEach((path, cell) -> texts.put(path, cell.text()));
        return texts;
    }

    /** General notes may be in other units than their job, so their bare numbers must say which. */
    private static String withUnit(String path, Cell cell) {
        Dimension dimension = Fields.find(path).map(Field::dimension).orElse(Dimension.NONE);
        try {
            Measurements.Measurement read = Measurements.parse(cell.text(), dimension, cell.units());
            return read.bare() && !dimension.equals(Dimension.NONE)
                    ? Figures.exact(read.amount().in(cell.units())) + " "
                            + cell.units().unit(dimension).label()
                    : cell.text();
        } catch (ValueException notANumber) {
            return cell.text();
        }
    }
}
