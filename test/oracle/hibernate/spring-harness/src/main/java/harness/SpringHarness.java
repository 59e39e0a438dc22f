package harness;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.Session;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;

/**
 * Runs the static methods of a fixture's class {@code Calls}. Each takes a repository, an entity manager and the
 * entities that were stored for it, and runs one query.
 */
public final class SpringHarness {
  /** {@code calls} has the rows to store for each method. */
  record Request(Map<String, String> sources, Map<String, String> settings, Map<String, Queries.Query> calls) {}

  /** {@code results} is how many came back. {@code startFailure} means that the repository could not be made. */
  record Outcome(List<String> statements, Integer results, Failure failure, Failure startFailure) {}

  private final FixtureCompiler compiler = new FixtureCompiler();
  private final Database database = new Database("jdbc:h2:mem:test");

  public static void main(String[] arguments) throws Exception {
    Requests.serve(Request.class, Requests.takeOutput(), new SpringHarness()::answer);
  }

  private Map<String, ?> answer(Request request) throws Exception {
    FixtureCompiler.Result compiled = compiler.compile(request.sources());
    if (!compiled.errors().isEmpty()) return Map.of("compileErrors", compiled.errors());
    Thread.currentThread().setContextClassLoader(compiled.loader());
    Application application;
    try {
      application = Application.start(compiled, List.of(), database, request.settings());
    } catch (RuntimeException | StackOverflowError | AssertionError refusal) {
      return Map.of("startFailure", Failure.of(refusal));
    }
    try (application) {
      List<String> ddlFailures = database.recreate(application.ddl());
      if (!ddlFailures.isEmpty()) return Map.of("ddlFailures", ddlFailures);
      Method[] methods = compiled.loader().loadClass("Calls").getDeclaredMethods();
      Map<String, Outcome> outcomes = new LinkedHashMap<>();
      for (var call : request.calls().entrySet()) {
        database.deleteRows();
        Method method = Arrays.stream(methods).filter(each -> each.getName().equals(call.getKey())).findFirst().orElseThrow();
        outcomes.put(call.getKey(), run(method, call.getValue(), application));
      }
      return Map.of("calls", outcomes);
    }
  }

  /** Null when the rows cannot be stored. */
  private Outcome run(Method method, Queries.Query rows, Application application) {
    List<Object> roots;
    try {
      roots = Queries.storeRoots(rows, application);
    } catch (RuntimeException refused) {
      return null;
    }
    try (Session session = application.factory().openSession()) {
      Object repository;
      try {
        JpaRepositoryFactory factory = new JpaRepositoryFactory(session);
        factory.setBeanClassLoader(method.getDeclaringClass().getClassLoader());
        repository = factory.getRepository(method.getParameterTypes()[0]);
      } catch (RuntimeException refusal) {
        return new Outcome(List.of(), null, null, Failure.of(refusal));
      }
      session.beginTransaction();
      database.log.take();
      method.setAccessible(true);
      try {
        Object result = Reflection.unchecked(() -> method.invoke(null, repository, session, roots));
        return new Outcome(database.log.take(), count(result), null, null);
      } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
        return new Outcome(database.log.take(), null, Failure.of(thrown), null);
      } finally {
        session.getTransaction().rollback();
      }
    }
  }

  private static int count(Object result) {
    return switch (result) {
      case null -> 0;
      case Collection<?> all -> all.size();
      case Slice<?> slice -> slice.getNumberOfElements();
      case Optional<?> optional -> optional.isPresent() ? 1 : 0;
      default -> 1;
    };
  }
}
