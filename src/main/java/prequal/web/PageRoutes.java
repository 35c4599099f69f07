package prequal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import prequal.catalog.Example;
import prequal.catalog.Resources;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.result.Review;
import prequal.units.UnitSystem;
import prequal.web.page.ConnectionView;
import prequal.web.page.Draft;
import prequal.web.page.FixesView;
import prequal.web.page.JobYaml;
import prequal.web.page.Opened;
import prequal.web.page.Panes;
import prequal.web.page.Setup;
import prequal.web.page.TableRow;

/** What the page asks of the server. The page holds the job, and sends the part that each answer depends on. */
record PageRoutes(Reviewer reviewer) {
    private static final String ROOT = "/page/";

    void serve(RoutesConfig routes) {
        routes.get(ROOT + "setup", context -> Messages.send(context, Setup.current()));
        routes.get(ROOT + "examples/{code}/{name}", PageRoutes::example);
        for (String name : List.of("submittal.csv", "general-notes.yaml")) {
            routes.get(
                    ROOT + "sample/" + name,
                    context -> new Answer(context)
                            .text(Answer.PLAIN, out -> out.write(Resources.text("prequal/sample/" + name))));
        }
        routes.post(ROOT + "open", context -> Messages.send(context, Opened.of(new Request(context, "name").job())));
        routes.post(ROOT + "rows", this::rows);
        routes.post(ROOT + "connection", this::connection);
        routes.post(ROOT + "fixes", this::fixes);
        routes.post(ROOT + "job", PageRoutes::job);
        routes.post(ROOT + "check", this::check);
        routes.post(ROOT + "letter", this::letter);
    }

    private static void example(Context context) throws IOException {
        Example example = new Example(context.pathParam("code"), context.pathParam("name"));
        if (!Example.all().contains(example)) {
            throw new Refusal(HttpStatus.NOT_FOUND, "", "There is no such example.");
        }
        new Answer(context).text(Answer.PLAIN, out -> out.write(example.text()));
    }

    private void rows(Context context) throws IOException {
        Request request = new Request(context, "units", "compare");
        Review review = review(request);
        Messages.send(context, TableRow.all(review, compared(review, request).orElse(null)));
    }

    private void connection(Context context) throws IOException {
        Request request = new Request(context, "units", "compare", "index", "check");
        Review review = review(request);
        Panes panes = new Panes(
                review,
                review.check(chosen(review, request)),
                compared(review, request).orElse(null));
        Messages.send(
                context, ConnectionView.of(panes, request.parameter("check").orElse("")));
    }

    private void fixes(Context context) throws IOException {
        Request request = new Request(context, "units", "index");
        Review review = review(request);
        Messages.send(context, FixesView.of(review, review.check(chosen(review, request))));
    }

    private static void job(Context context) throws IOException {
        String yaml = JobYaml.of(Messages.draft(new Request(context).upload()));
        new Answer(context).text("application/yaml", out -> out.write(yaml));
    }

    private void check(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "format", "detail", "only");
        Reports.check(review(request), request, new Answer(context));
    }

    private void letter(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "format");
        Upload upload = request.upload("since");
        Draft draft = Messages.draft(upload);
        // An earlier file that states no units is read in the job's own, whatever the units of results.
        List<Job> earlier = upload.earlier(UnitSystem.find(draft.units()).orElse(null));
        Review review = reviewer.review(draft.job(request.units().orElse(null)), request);
        Reports.letter(reviewer.reviews(earlier, request), review, request, new Answer(context));
    }

    private Review review(Request request) throws IOException {
        return reviewer.review(
                Messages.draft(request.upload()).job(request.units().orElse(null)), request);
    }

    private Optional<Review> compared(Review review, Request request) {
        return request.parameter("compare")
                .map(code -> reviewer.review(review.job(), code))
                .filter(second -> !second.code().equals(review.code()));
    }

    /** A connection is named by its place, since its id may be blank or repeated while it is being typed. */
    private static JobConnection chosen(Review review, Request request) {
        List<JobConnection> connections = review.job().connections();
        return request.parameter("index")
                .filter(index -> index.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .filter(index -> index < connections.size())
                .map(connections::get)
                .orElseThrow(() -> new Refusal("index", "The job has no such connection."));
    }
}
