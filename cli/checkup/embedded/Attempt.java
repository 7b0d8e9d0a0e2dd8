package foolcheckup;

import static foolcheckup.Reflection.call;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Takes one program through the phases, as the skeleton's Test does. The reply has the "outcome"
 * (accepted, rejected, crashed or stuck) and the "phase" in which it came.
 */
final class Attempt implements Runnable {
  final Message reply = new Message();

  private final Build build;
  private final Console console;
  private final Message request;
  private final Build.Loader loader;
  private final Spy spy;
  private final List<Object> phases = new ArrayList<>();
  private volatile String phase = "syntax";

  Attempt(Build build, Console console, Message request) {
    this.build = build;
    this.console = console;
    this.request = request;
    loader = build.freshLoader();
    spy = request.get("do").equals("explain") ? new Spy(loader) : null;
  }

  @Override
  public void run() {
    try {
      compile();
    } catch (Throwable thrown) {
      crashedWith(unwrapped(thrown));
    }
  }

  static Throwable unwrapped(Throwable thrown) {
    boolean wraps = thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError;
    return wraps && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
  }

  boolean isParsing() {
    return phase.equals("syntax");
  }

  Message stuckAt(List<StackTraceElement> frames) {
    return conclude("stuck", frames).put("failure", "it does not finish");
  }

  private void compile() throws Throwable {
    Object tree = parse();
    if (isRejected()) return;
    enter("tree");
    Object builder = create(build.treeBuilder);
    if (hasUnvisitedRule(tree, builder.getClass())) reply.put("unbuilt", "yes");
    Object ast = call(builder, "visit", tree);
    check("names", build.symbolTable, ast);
    check("types", build.typeChecker, ast);
    if (isRejected()) return;
    if (!request.get("do").equals("check")) generate(ast);
    conclude("accepted", List.of());
  }

  private Object parse() throws ReflectiveOperationException {
    Class<?> streams = loader.loadClass("org.antlr.v4.runtime.CharStreams");
    Object stream =
        streams.getMethod("fromString", String.class).invoke(null, request.get("program"));
    Object lexer = Reflection.create(loader.loadClass(build.grammar + "Lexer"), List.of(stream));
    Class<?> tokens = loader.loadClass("org.antlr.v4.runtime.CommonTokenStream");
    Object parser = Reflection.create(loader.loadClass(build.grammar + "Parser"),
        List.of(Reflection.create(tokens, List.of(lexer))));
    List<String> rules = List.of((String[]) call(parser, "getRuleNames"));
    Object tree = call(parser, rules.contains("prog") ? "prog" : rules.get(0));
    if (Reflection.countsErrors(lexer.getClass(), lexer)
        || (Integer) call(parser, "getNumberOfSyntaxErrors") > 0) {
      reply.put("unbuilt", "yes");
      reject(null);
    }
    return tree;
  }

  /** Whether the tree has a labelled alternative for which their visitor has no method yet. */
  private boolean hasUnvisitedRule(Object tree, Class<?> visitor)
      throws ReflectiveOperationException {
    Class<?> context = tree.getClass();
    if (context.getSuperclass().getName().startsWith(build.grammar)) {
      String method = "visit" + context.getSimpleName().replaceFirst("Context$", "");
      for (var candidate : visitor.getMethods()) {
        boolean inherited = !build.isTheirs(candidate.getDeclaringClass().getName());
        // With a single rule below it, ANTLR's own method does the right thing.
        if (inherited && candidate.getName().equals(method) && !passesThrough(tree)) return true;
      }
    }
    for (Object child : childrenOf(tree)) {
      if (hasUnvisitedRule(child, visitor)) return true;
    }
    return false;
  }

  private boolean passesThrough(Object tree) throws ReflectiveOperationException {
    List<?> children = childrenOf(tree);
    return children.size() == 1 && children.get(0).getClass().getName().startsWith(build.grammar);
  }

  private List<?> childrenOf(Object tree) throws ReflectiveOperationException {
    if (!tree.getClass().getName().startsWith(build.grammar)) return List.of();
    Object children = tree.getClass().getField("children").get(tree);
    return children == null ? List.of() : (List<?>) children;
  }

  private void check(String name, String visitor, Object ast) throws Throwable {
    enter(name);
    try {
      call(create(visitor), "visit", ast);
    } catch (InvocationTargetException wrapped) {
      Throwable thrown = unwrapped(wrapped);
      String type = thrown.getClass().getName();
      boolean isTheirOwn = build.isTheirs(type) && !type.contains("Unimpl");
      if (thrown instanceof Stop && ((Stop) thrown).reportsError) {
        reject(thrown.getStackTrace());
        throw thrown;
      }
      if (!isTheirOwn) throw thrown;
      // IncomplException only echoes an error that was counted before.
      if (!type.contains("Incompl")) {
        System.out.println(textOf(thrown));
        reject(thrown.getStackTrace());
      }
    }
    if (countsErrors()) {
      boolean saw = spy != null && spy.firstThrown != null;
      reject(saw ? spy.firstThrown.getStackTrace() : console.firstPrinter());
    }
  }

  private void generate(Object ast) throws ReflectiveOperationException {
    enter("code");
    if (spy != null) spy.generating = true;
    String code = String.valueOf(call(create(build.codeGenerator), "visit", ast));
    if (spy == null) {
      reply.put("assembly", code);
    } else {
      spy.describe(code, reply);
    }
  }

  private Object create(String visitor) throws ReflectiveOperationException {
    boolean watched = spy != null && build.has(visitor + Spy.SUFFIX);
    Class<?> type = loader.loadClass(watched ? visitor + Spy.SUFFIX : visitor);
    if (watched) type.getField("around").set(null, spy);
    phases.add(Reflection.create(type, phases));
    return phases.get(phases.size() - 1);
  }

  private boolean countsErrors() throws IllegalAccessException {
    for (Object visitor : phases) {
      for (Class<?> type = visitor.getClass(); type.getClassLoader() == loader;
           type = type.getSuperclass()) {
        if (Reflection.countsErrors(type, visitor)) return true;
      }
    }
    for (Class<?> type : List.copyOf(loader.defined)) {
      boolean isNode = type.getName().endsWith("Node");
      if (!isNode && build.isTheirs(type.getName()) && Reflection.countsErrors(type, null))
        return true;
    }
    return false;
  }

  /** The skeleton's TypeException keeps its message in a field. */
  private static String textOf(Throwable thrown) throws IllegalAccessException {
    for (var field : thrown.getClass().getDeclaredFields()) {
      if (field.getType() == String.class) return String.valueOf(Reflection.read(field, thrown));
    }
    return thrown.toString();
  }

  /** What earlier phases printed is of no interest, but the two checks count as one. */
  private void enter(String next) {
    phase = next;
    if (next.equals("types")) {
      console.forgetFirstPrinter();
    } else {
      console.take();
    }
  }

  private boolean isRejected() {
    return reply.get("outcome").equals("rejected");
  }

  private void reject(StackTraceElement[] frames) {
    if (!isRejected()) conclude("rejected", frames == null ? List.of() : List.of(frames));
  }

  private void crashedWith(Throwable thrown) {
    if (thrown instanceof Stop && ((Stop) thrown).reportsError && isRejected()) return;
    List<StackTraceElement> frames = new ArrayList<>(List.of(thrown.getStackTrace()));
    if (thrown instanceof StackOverflowError) frames = recursionAmong(frames);
    String type = thrown.getClass().getSimpleName();
    if (type.contains("Unimpl") || thrown instanceof UnsupportedOperationException) {
      reply.put("unbuilt", "yes");
    }
    String detail = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    // The end of a ClassCastException's message is about our class loader.
    detail = detail.replaceFirst(" \\(.* loader .*", "");
    conclude("crashed", frames)
        .put(
            "failure", thrown instanceof Stop ? thrown.getMessage() : "it throws " + type + detail);
  }

  /** The frames that recur, in an order that does not depend on where the stack ran out. */
  private List<StackTraceElement> recursionAmong(List<StackTraceElement> frames) {
    return frames.stream()
        .distinct()
        .filter(frame -> Collections.frequency(frames, frame) > 4)
        .sorted(
            Comparator
                .comparing((StackTraceElement frame) -> !frame.getMethodName().equals("visitNode"))
                // The compiler's bridge methods have the line of their class.
                .thenComparing(frame -> - frame.getLineNumber()))
        .collect(Collectors.toList());
  }

  private Message conclude(String outcome, List<StackTraceElement> frames) {
    reply.put("outcome", outcome).put("phase", phase).put("place", "");
    for (StackTraceElement frame : frames) {
      if (!build.isTheirs(frame.getClassName())) continue;
      reply.put("method", frame.getClassName() + "." + frame.getMethodName());
      return reply.put("place", frame.getFileName() + ":" + frame.getLineNumber());
    }
    return reply;
  }
}
