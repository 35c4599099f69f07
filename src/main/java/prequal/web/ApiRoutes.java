package prequal.web;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import prequal.catalog.Resources;
import prequal.catalog.Sections;
import prequal.engine.Edition;
import prequal.input.Job;
import prequal.report.Catalogue;
import prequal.report.CompareReport;
import prequal.report.FixReport;
import prequal.report.SectionReport;
import prequal.result.Review;
import prequal.review.CodeComparison;
import prequal.units.UnitSystem;
import prequal.web.page.Setup;

/** The public HTTP API, as {@code openapi.json} describes it. */
record ApiRoutes(Reviewer reviewer) {
    private static final String ROOT = "/api/v1/";

    void serve(RoutesConfig routes) {
        routes.post(ROOT + "check", this::check);
        routes.post(ROOT + "compare", this::compare);
        routes.post(ROOT + "fix", this::fix);
        routes.post(ROOT + "letter", this::letter);
        routes.get(ROOT + "codes", ApiRoutes::codes);
        routes.get(ROOT + "rules", this::rules);
        routes.get(ROOT + "sections", ApiRoutes::sections);
        routes.get(ROOT + "openapi.json", ApiRoutes::description);
    }

    private void check(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "format", "detail", "only", "name");
        Reports.check(reviewer.review(request.job(), request), request, new Answer(context));
    }

    private void letter(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "format", "name");
        Upload upload = request.upload("since");
        UnitSystem units = request.units().orElse(null);
        Reports.letter(
                reviewer.reviews(upload.earlier(units), request),
                reviewer.review(upload.job(units), request),
                request,
                new Answer(context));
    }

    private void fix(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "only", "name");
        Review review = reviewer.review(request.job(), request);
        new Answer(context).text(Answer.JSON, out -> FixReport.json(review, out));
    }

    private void compare(Context context) throws IOException {
        Request request = new Request(context, "code", "units", "only", "name");
        Job job = request.job();
        List<Review> reviews = request.parameters("code").stream()
                .map(code -> reviewer.book(code).edition().code().id())
                .distinct()
                .map(code -> Reviewer.narrowed(reviewer.review(job, code), request))
                .toList();
        if (reviews.size() < 2) {
            throw new Refusal(
                    "code", "Name two different codes, as in ?code=A&code=B. The codes are " + Edition.names() + ".");
        }
        new Answer(context).text(Answer.JSON, out -> CompareReport.json(new CodeComparison(reviews), out));
    }

    private static void description(Context context) throws IOException {
        Messages.send(context, new YAMLMapper().readTree(Resources.text("prequal/web/openapi.yaml")));
    }

    private static void codes(Context context) throws IOException {
        Messages.send(context, Setup.allCodes());
    }

    private void rules(Context context) throws IOException {
        String code = new Request(context, "code")
                .parameter("code")
                .orElseThrow(() -> new Refusal("code", "Name one of " + Edition.names() + "."));
        Catalogue catalogue = new Catalogue(reviewer.book(code));
        new Answer(context).text(Answer.JSON, out -> catalogue.json(catalogue.entries(), out));
    }

    private static void sections(Context context) throws IOException {
        UnitSystem units = new Request(context, "units").units().orElse(UnitSystem.US);
        new Answer(context).text(Answer.JSON, out -> SectionReport.json(Sections.all(), units, out));
    }
}
