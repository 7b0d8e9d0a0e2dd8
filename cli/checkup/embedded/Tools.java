package foolcheckup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** ANTLR and javac, run inside this JVM. A reply has "errors" if they failed. */
final class Tools {
  private Tools() {}

  static URLClassLoader loaderOf(List<String> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String jar : jars) urls.add(Path.of(jar).toUri().toURL());
    return new URLClassLoader(urls.toArray(new URL[0]), Tools.class.getClassLoader());
  }

  private static URLClassLoader antlr;

  static Message generateParsers(Message request) throws IOException, ReflectiveOperationException {
    if (antlr == null) antlr = loaderOf(request.lines("jars"));
    // ANTLR finds its templates through this.
    Thread.currentThread().setContextClassLoader(antlr);
    Class<?> toolClass = antlr.loadClass("org.antlr.v4.Tool");
    Object arguments = request.lines("arguments").toArray(new String[0]);
    Object tool = toolClass.getConstructor(String[].class).newInstance(arguments);
    toolClass.getMethod("processGrammarsOnCommandLine").invoke(tool);
    int errors = (Integer) toolClass.getMethod("getNumErrors").invoke(tool);
    return new Message().put("errors", errors == 0 ? "" : "the grammar has errors");
  }

  /** Only what the phases use is compiled, so tests and unfinished files do no harm. */
  static Message compileProject(Message request) throws IOException {
    String classPath = String.join(File.pathSeparator, request.lines("jars"));
    List<String> options = new ArrayList<>(List.of("-sourcepath", request.get("sources")));
    String errors = javac(request.lines("files"), request.get("classes"), classPath, options);
    if (errors.contains("preview")) {
      options.addAll(List.of("--enable-preview", "-source", "" + Runtime.version().feature()));
      errors = javac(request.lines("files"), request.get("classes"), classPath, options);
    }
    return new Message().put("errors", errors);
  }

  /** Gives the errors, each as "FILE:LINE: message". */
  static String javac(List<String> files, String classes, String classPath, List<String> more)
      throws IOException {
    List<String> options = new ArrayList<>(List.of("-g", "-proc:none", "-nowarn", "-d", classes));
    options.add("-cp");
    options.add(System.getProperty("java.class.path") + File.pathSeparator + classPath);
    options.addAll(more);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(found, null, UTF_8)) {
      var units = manager.getJavaFileObjectsFromStrings(files);
      compiler.getTask(null, manager, found, options, null, units).call();
    }
    StringBuilder errors = new StringBuilder();
    for (Diagnostic<? extends JavaFileObject> error : found.getDiagnostics()) {
      if (error.getKind() != Diagnostic.Kind.ERROR) continue;
      if (error.getSource() != null) {
        errors.append(new File(error.getSource().getName()).getName());
        errors.append(':').append(error.getLineNumber()).append(": ");
      }
      errors.append(error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; ")).append('\n');
    }
    return errors.toString();
  }
}
