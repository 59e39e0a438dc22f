package harness;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs fixtures on Hibernate, and SQL on their databases. */
public final class Harness {
  /** A request has {@code sources} to run in Hibernate, or else SQL for the database alone. */
  record Request(
      String url,
      Map<String, String> sources,
      List<String> xmlMappings,
      Map<String, String> annotatedCopies,
      Map<String, String> settings,
      boolean operations,
      Map<String, Queries.Query> queries,
      List<String> ddl,
      String query) {}

  private final FixtureCompiler compiler = new FixtureCompiler();
  private final Map<String, Database> databases = new HashMap<>();

  public static void main(String[] arguments) throws Exception {
    Requests.serve(Request.class, Requests.takeOutput(), new Harness()::answer);
  }

  private Map<String, ?> answer(Request request) throws Exception {
    Database database = databases.computeIfAbsent(request.url(), Database::new);
    if (request.query() != null) return Map.of("rows", database.query(request.query()));
    if (request.ddl() != null) return Map.of("ddlFailures", database.recreate(request.ddl()));

    FixtureCompiler.Result compiled = compiler.compile(request.sources());
    if (!compiled.errors().isEmpty()) return Map.of("compileErrors", compiled.errors());
    Annotations.annotatedCopies =
        request.annotatedCopies() == null ? null : compiler.compile(request.annotatedCopies()).loader();
    Thread.currentThread().setContextClassLoader(compiled.loader());
    Application application;
    try {
      application = Application.start(compiled, Objects.requireNonNullElse(request.xmlMappings(), List.of()), database, request.settings());
    } catch (RuntimeException | StackOverflowError | AssertionError refusal) {
      return Map.of("startFailure", Failure.of(refusal));
    }
    try (application) {
      Map<String, Object> answer = new LinkedHashMap<>();
      answer.put("ddl", application.ddl());
      List<String> ddlFailures = database.recreate(application.ddl());
      if (!ddlFailures.isEmpty()) answer.put("ddlFailures", ddlFailures);
      Map<String, ?> scenarios = Scenarios.runAll(application);
      if (!scenarios.isEmpty()) answer.put("scenarios", scenarios);
      if (request.operations()) answer.put("operations", Operations.runAll(application));
      if (request.queries() != null) answer.put("queries", Queries.runAll(request.queries(), application));
      return answer;
    }
  }
}
