package prequal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import prequal.input.JobException;
import prequal.input.Location;
import prequal.input.Problem;
import prequal.report.Json;

/** Answers whatever goes wrong in one form: a list of located errors. */
final class Failures {
    /** The status by which Jetty is told to cut the connection. */
    private static final int ABORT = -1;

    private Failures() {}

    static void answer(RoutesConfig routes) {
        routes.exception(
                JobException.class, (error, context) -> send(context, HttpStatus.BAD_REQUEST, error.problems()));
        routes.exception(
                Refusal.class, (error, context) -> send(context, error.status(), error.field(), error.getMessage()));
        routes.exception(
                HttpResponseException.class,
                (error, context) -> send(
                        context,
                        HttpStatus.forStatus(error.getStatus()),
                        "",
                        "There is no " + context.method() + " " + context.path()
                                + ". /api/v1/openapi.json lists the routes."));
        routes.exception(Exception.class, Failures::bug);
    }

    private static void bug(Exception error, Context context) {
        // The browser drops a request whenever the reviewer leaves the page.
        if (error instanceof IOException || error instanceof UncheckedIOException) {
            LoggerFactory.getLogger(Failures.class).debug("The request was cut short", error);
        } else {
            LoggerFactory.getLogger(Failures.class).error("A bug at {}", context.path(), error);
        }
        send(
                context,
                HttpStatus.INTERNAL_SERVER_ERROR,
                "",
                "This is a bug in Prequal, and nothing was checked. " + error);
    }

    private static void send(Context context, HttpStatus status, String field, @Nullable String message) {
        send(context, status, List.of(new Problem(new Location("request", 0), field, String.valueOf(message))));
    }

    private static void send(Context context, HttpStatus status, List<Problem> problems) {
        // A refused request's body may be unread, and the server then drops the connection. The client must not reuse
        // it.
        context.header("Connection", "close");
        try {
            if (context.res().isCommitted()) {
                // Part of a report has gone out, and must not be taken for the whole.
                context.res().sendError(ABORT);
                return;
            }
            context.res().resetBuffer();
            new Answer(context.status(status))
                    .text(
                            Answer.JSON,
                            out -> Json.write(out, json -> {
                                json.writeStartObject();
                                Json.problems(json, "errors", problems);
                                json.writeEndObject();
                            }));
        } catch (IOException e) {
            LoggerFactory.getLogger(Failures.class).debug("Nobody is left to tell", e);
        }
    }
}
