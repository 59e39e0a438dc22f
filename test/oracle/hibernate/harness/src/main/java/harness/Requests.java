package harness;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.logging.LogManager;

/** Answers one JSON request per line of standard input, and ends the JVM when the input ends. */
final class Requests {
  interface Handler<T> {
    Map<String, ?> answer(T request) throws Exception;
  }

  private Requests() {}

  /** Call it first, before anything can log or print. */
  static PrintStream takeOutput() {
    PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    // What a fixture prints must not get between the answers.
    System.setOut(System.err);
    LogManager.getLogManager().reset();
    return answers;
  }

  static <T> void serve(Class<T> type, PrintStream answers, Handler<T> handler) throws IOException {
    Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = requests.readLine()) != null; ) {
      try {
        answers.println(gson.toJson(handler.answer(gson.fromJson(line, type))));
      } catch (Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        answers.println(gson.toJson(Map.of("fault", trace.toString())));
      }
    }
    System.exit(0);
  }
}
