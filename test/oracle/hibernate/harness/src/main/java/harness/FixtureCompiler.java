package harness;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources with javac, in memory, against the harness's own class path. A ".class" among them is in Base64. */
final class FixtureCompiler {
  /** {@code classes} are in the order of their names. */
  record Result(List<String> errors, ClassLoader loader, List<Class<?>> classes) {}

  private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private static final String MAPSTRUCT = "org.mapstruct.ap.MappingProcessor";

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  /** Shared by all fixtures, because opening the jars is most of a small compilation. */
  private final JavaFileManager libraries = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

  Result compile(Map<String, String> sources) throws ClassNotFoundException {
    Map<String, ByteArrayOutputStream> output = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> processors = new ArrayList<>();
    if (sources.values().stream().anyMatch(text -> text.contains("lombok"))) processors.add(LOMBOK);
    if (sources.values().stream().anyMatch(text -> text.contains("org.mapstruct"))) processors.add(MAPSTRUCT);
    List<String> options =
        processors.isEmpty() ? List.of("-proc:none") : List.of("-processor", String.join(",", processors));
    List<JavaFileObject> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      if (source.getKey().endsWith(".class")) {
        String name = source.getKey().replaceFirst("\\.class$", "").replace('/', '.');
        output.computeIfAbsent(name, _ -> new ByteArrayOutputStream()).writeBytes(Base64.getDecoder().decode(source.getValue()));
      } else files.add(sourceFile(source));
    }
    if (!files.isEmpty()) javac.getTask(null, writingTo(output), diagnostics, options, null, files).call();

    List<String> errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .map(FixtureCompiler::describe)
            .toList();
    ClassLoader loader = new MemoryLoader(output);
    List<Class<?>> classes = new ArrayList<>();
    if (errors.isEmpty()) for (String name : output.keySet()) classes.add(loader.loadClass(name));
    return new Result(errors, loader, classes);
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String file = error.getSource() == null ? "" : error.getSource().getName().substring(1);
    return file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT);
  }

  private static JavaFileObject sourceFile(Map.Entry<String, String> source) {
    return new SimpleJavaFileObject(URI.create("memory:///" + source.getKey()), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source.getValue();
      }
    };
  }

  /** What an annotation processor writes, and javac then reads. */
  private static JavaFileObject generatedFile(String className) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    URI name = URI.create("memory:///" + className.replace('.', '/') + ".java");
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public OutputStream openOutputStream() {
        return text;
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text.toString(StandardCharsets.UTF_8);
      }
    };
  }

  private JavaFileManager writingTo(Map<String, ByteArrayOutputStream> output) {
    return new ForwardingJavaFileManager<>(libraries) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        if (kind == JavaFileObject.Kind.SOURCE) return generatedFile(className);
        return new SimpleJavaFileObject(URI.create("memory:///" + className), kind) {
          @Override
          public OutputStream openOutputStream() {
            return output.computeIfAbsent(className, name -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  private static final class MemoryLoader extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classFiles;

    MemoryLoader(Map<String, ByteArrayOutputStream> classFiles) {
      super(FixtureCompiler.class.getClassLoader());
      this.classFiles = classFiles;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!classFiles.containsKey(name)) throw new ClassNotFoundException(name);
      byte[] bytes = classFiles.get(name).toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public InputStream getResourceAsStream(String path) {
      ByteArrayOutputStream file = classFiles.get(path.replaceFirst("\\.class$", "").replace('/', '.'));
      return file == null ? super.getResourceAsStream(path) : new ByteArrayInputStream(file.toByteArray());
    }
  }
}
