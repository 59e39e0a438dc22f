package harness;

import java.lang.reflect.InvocationTargetException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The innermost of Hibernate's exceptions, or else the innermost of all, without what varies between runs. */
record Failure(String exception, String message) {
  private static final Pattern BAGS = Pattern.compile("(?<=multiple bags: \\[)[^\\]]+");

  static Failure of(Throwable thrown) {
    Throwable innermost = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    Throwable hibernates = null;
    for (; ; innermost = innermost.getCause()) {
      if (innermost.getClass().getName().startsWith("org.hibernate.")) hibernates = innermost;
      if (innermost.getCause() == null || innermost instanceof SQLException) break;
    }
    Throwable named = hibernates == null ? innermost : hibernates;
    String message = Objects.toString((innermost instanceof SQLException ? innermost : named).getMessage(), "");
    return new Failure(named.getClass().getSimpleName(), withSortedBags(steady(message)));
  }

  /** Hibernate lists them in the order of a hash set. */
  private static String withSortedBags(String message) {
    return BAGS.matcher(message)
        .replaceAll(
            bags -> Matcher.quoteReplacement(String.join(", ", Arrays.stream(bags.group().split(", ")).sorted().toList())));
  }

  private static String steady(String message) {
    return message
        .lines()
        .findFirst()
        .orElse("")
        .replaceAll("@[0-9a-f]{5,8}\\b", "")
        .replaceAll("\\(conn=\\d+\\) |; SQL statement:$", "")
        .replaceAll("\\$HibernateProxy\\$\\w+", "\\$HibernateProxy")
        .replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "<uuid>")
        // H2 numbers a constraint that has no name.
        .replaceAll("PUBLIC\\.CONSTRAINT_\\w+ (UNIQUE ON)", "$1")
        // Which row is met first depends on the order of a hash set.
        .replaceAll("(Referential integrity constraint violation: \".*?\\)) \\(.*\\)\"", "$1\"");
  }
}
