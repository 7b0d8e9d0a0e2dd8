package foolcheckup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The compiled classes of a project. The skeleton keeps static state, so each program reloads
 * them.
 */
final class Build {
  final String treeBuilder;
  final String symbolTable;
  final String typeChecker;
  final String codeGenerator;
  /** What the names of the generated classes start with, such as "compiler.FOOL". */
  final String grammar;

  private final Path folder;
  private final List<String> jars;
  private final Map<String, byte[]> classes = new HashMap<>();
  private final ClassLoader shared;
  private final Set<String> sharedNames;
  private boolean triedSpies;

  Build(Message request) throws IOException, ClassNotFoundException {
    List<String> phases = request.lines("phases");
    treeBuilder = phases.get(0);
    symbolTable = phases.get(1);
    typeChecker = phases.get(2);
    codeGenerator = phases.get(3);
    folder = Path.of(request.get("classes"));
    jars = request.lines("jars");
    readClasses();

    ClassLoader libraries = Tools.loaderOf(jars);
    Class<?> base = new Loader(libraries, Set.of()).loadClass(treeBuilder);
    while (base != null && !base.getName().endsWith("BaseVisitor")) base = base.getSuperclass();
    if (base == null) throw new ClassNotFoundException(treeBuilder + " extends no ANTLR visitor");
    grammar = base.getName().replaceFirst("BaseVisitor$", "");

    // The parser is most of the loading, and gets quicker with use: keep it if it stands alone.
    Set<String> parser =
        classes.keySet().stream().filter(this::isGenerated).collect(Collectors.toSet());
    sharedNames = parser.stream().anyMatch(this::usesTheirCode) ? Set.of() : parser;
    shared = new Loader(libraries, Set.of());
  }

  Loader freshLoader() {
    return new Loader(shared, sharedNames);
  }

  /** Whether the student wrote this class. */
  boolean isTheirs(String name) {
    return classes.containsKey(name) && !isGenerated(name) && !name.endsWith(Spy.SUFFIX);
  }

  boolean has(String name) {
    return classes.containsKey(name);
  }

  /** A phase that cannot be subclassed goes without, and its reports name no place. */
  void addSpies() throws IOException {
    if (triedSpies) return;
    triedSpies = true;
    String classPath = folder + File.pathSeparator + String.join(File.pathSeparator, jars);
    List<String> preview = List.of("--enable-preview", "-source", "" + Runtime.version().feature());
    for (String phase : List.of(typeChecker, codeGenerator)) {
      if (has(phase + Spy.SUFFIX)) continue;
      try {
        Class<?> visitor = freshLoader().loadClass(phase);
        Path file = folder.resolve(visitor.getSimpleName() + Spy.SUFFIX + ".java");
        Files.writeString(file, Spy.sourceFor(visitor));
        Tools.javac(List.of(file.toString()), folder.toString(), classPath, preview);
      } catch (ReflectiveOperationException | RuntimeException unusual) {
        continue;
      }
    }
    readClasses();
  }

  private void readClasses() throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.collect(Collectors.toList())) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
        if (!name.endsWith(".class")) continue;
        classes.put(name.replaceFirst("\\.class$", ""), Files.readAllBytes(file));
      }
    }
  }

  private boolean isGenerated(String name) {
    return name.startsWith(grammar)
        && name.substring(grammar.length())
               .matches("(Lexer|Parser|(Base)?(Visitor|Listener))(\\$.*)?");
  }

  private boolean usesTheirCode(String name) {
    String bytes = new String(classes.get(name), ISO_8859_1);
    return classes.keySet().stream().anyMatch(
        other -> !isGenerated(other) && bytes.contains(other.replace('.', '/')));
  }

  /** Defines the project's classes itself, but for those that it is told to leave to its parent. */
  final class Loader extends ClassLoader {
    final List<Class<?>> defined = new ArrayList<>();
    private final Set<String> leftToParent;

    private Loader(ClassLoader parent, Set<String> leftToParent) {
      super(parent);
      this.leftToParent = leftToParent;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null || leftToParent.contains(name)) return super.loadClass(name, resolve);
      Class<?> loaded = findLoadedClass(name);
      if (loaded == null) {
        loaded = defineClass(name, bytes, 0, bytes.length);
        defined.add(loaded);
      }
      return loaded;
    }
  }
}
