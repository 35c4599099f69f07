package prequal.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A Jazzer target: any bytes are a job whose connections have their own ids and become facts, or a {@link JobException}.
 * The first byte says what the rest is, since random changes to a zip archive would never reach a cell.
 */
public final class ScheduleFuzzer {
    private static final JobFile PLAIN = Reading.file("s.csv", "Mark,Type\nA,rbs");
    private static final List<String> FORMATS = List.of("0\" ft\"", "0%", "d-mmm");

    private ScheduleFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        String text = new String(rest, StandardCharsets.UTF_8);
        switch (input[0]) {
            case 'C' -> read(new JobFile("s.csv", rest), null);
            case 'N' -> read(PLAIN, new JobFile("notes", rest));
            case 'G' -> read(new JobFile("s.xlsx", Workbooks.zip(Workbooks.grid(text))), null);
            case 'X' -> read(new JobFile("s.xlsx", Workbooks.zip(Workbooks.parts(text, FORMATS))), null);
            default -> read(new JobFile("request", rest), null);
        }
    }

    private static void read(JobFile file, JobFile notes) {
        Job job;
        try {
            job = JobReader.read(file, notes, null);
        } catch (JobException e) {
            return;
        }
        job.connections().forEach(ConnectionFacts::of);
        if (job.connections().isEmpty()
                || Set.copyOf(Reading.ids(job)).size() != job.connections().size()) {
            throw new AssertionError("The ids are " + Reading.ids(job));
        }
    }
}
