package prequal.web.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.JobReader;
import prequal.input.Location;
import prequal.input.Problem;
import prequal.input.ReadOptions;
import prequal.units.UnitSystem;

/**
 * A job as the page holds it: text by field path.
 *
 * @param name what reports call the job's file, without its extension
 * @param units what its bare numbers mean
 * @param defaults the general notes
 * @param unread the errors of its file that lie outside the connections, and that the reviewer has not yet set aside
 */
public record Draft(
        String name,
        String project,
        String code,
        String units,
        Map<String, String> defaults,
        List<Entry> connections,
        List<Unread> unread) {
    /**
     * One connection.
     *
     * @param unread what its file held that could not be read into a field, and that the reviewer has not yet set aside
     */
    public record Entry(Map<String, String> values, List<Unread> unread) {}

    /** An error that was found when the file was opened. */
    public record Unread(String place, String field, String message) {
        static Unread of(Problem error) {
            return new Unread(error.location().toString(), error.field(), error.message());
        }

        Problem problem() {
            return new Problem(new Location(place, 0), field, message);
        }
    }

    /**
     * Reads the draft as the file that the page would save. What is unread stays an error of its connection or of the job.
     *
     * @param results the units of results, if they are not the draft's own
     */
    public Job job(@Nullable UnitSystem results) {
        Job job = JobReader.read(
                JobYaml.valuesOf(this).getBytes(StandardCharsets.UTF_8),
                name + ".yaml",
                new ReadOptions(results, null));
        List<JobConnection> read = new ArrayList<>();
        for (JobConnection connection : job.connections()) {
            List<Problem> errors = new ArrayList<>(connection.errors());
            connections.get(read.size()).unread().forEach(error -> errors.add(error.problem()));
            read.add(new JobConnection(
                    connection.id(),
                    connection.location(),
                    connection.own(),
                    connection.defaults(),
                    List.copyOf(errors)));
        }
        List<Problem> errors = Stream.concat(unread.stream().map(Unread::problem), job.errors().stream())
                .toList();
        return new Job(
                job.file(),
                job.project(),
                job.code(),
                job.units(),
                job.checksum(),
                job.notes(),
                read,
                errors,
                job.warnings());
    }
}
