package prequal.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import prequal.input.Job;
import prequal.units.UnitSystem;

/** What a request asks for. Its body and its parameters are data: neither ever names a file to open. */
final class Request {
    private final Context context;

    /** A misspelt parameter is refused, since ignoring it could check the job under the wrong code. */
    Request(Context context, String... parameters) {
        this.context = context;
        List<String> known = List.of(parameters);
        for (String name : context.queryParamMap().keySet()) {
            if (!known.contains(name) && !name.isEmpty()) {
                throw new Refusal(
                        name,
                        "There is no such parameter. This route takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
        }
    }

    Optional<String> parameter(String name) {
        List<String> values = parameters(name);
        if (values.size() > 1) {
            throw new Refusal(name, "This parameter is given more than once.");
        }
        return values.stream().findFirst();
    }

    List<String> parameters(String name) {
        return context.queryParams(name).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** One of a few words, the first unless the request names another. */
    String choice(String name, String... choices) {
        String word = parameter(name).orElse(choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(word)) {
            throw new Refusal(name, "`" + word + "` is not one of " + String.join(", ", choices) + ".");
        }
        return word;
    }

    /** One of an enum's constants, the first unless the request names another. */
    <E extends Enum<E>> E choice(String name, Class<E> choices) {
        String[] words = EnumSet.allOf(choices).stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        return Enum.valueOf(choices, choice(name, words).toUpperCase(Locale.ROOT));
    }

    Optional<UnitSystem> units() {
        return parameter("units").map(name -> choice("units", UnitSystem.class));
    }

    /** @param parts those that a form may have besides the job and its general notes */
    Upload upload(String... parts) throws IOException {
        return new Upload(
                context,
                parameter("name").orElse("job"),
                Stream.concat(Stream.of("job", "defaults"), Stream.of(parts)).toList());
    }

    /** The uploaded job, in any accepted format. */
    Job job() throws IOException {
        return upload().job(units().orElse(null));
    }
}
