package foolcheckup;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;

/**
 * Stands around every visit of a node, by way of a generated subclass of the visitor. It sees where
 * a type error is thrown, and brackets each node's code so that every line has a known origin.
 */
final class Spy implements BiFunction<Object, Callable<Object>, Object> {
  static final String SUFFIX = "CheckupSpy";
  // A node's code is OPEN, the node's class, NAMED, the code, CLOSE.
  private static final char OPEN = '\u0001';
  private static final char NAMED = '\u0002';
  private static final char CLOSE = '\u0003';

  Throwable firstThrown;
  boolean generating;

  private final Build.Loader loader;
  private final List<String> silentNodes = new ArrayList<>();

  Spy(Build.Loader loader) {
    this.loader = loader;
  }

  static String sourceFor(Class<?> visitor) {
    // visit(node) calls visit(node, mark), so the longer one sees every visit.
    Method visit = Arrays.stream(visitor.getMethods())
                       .filter(method -> method.getName().equals("visit"))
                       .max(Comparator.comparingInt(Method::getParameterCount))
                       .orElseThrow();
    var result = ((ParameterizedType) visitor.getGenericSuperclass()).getActualTypeArguments()[0];
    boolean marks = visit.getParameterCount() > 1;
    return String.format("%s public class %s%s extends %2$s {%n"
            + "  public static java.util.function.BiFunction<"
            + "Object, java.util.concurrent.Callable<Object>, Object> around;%n"
            + "  @Override public %s visit(%s node%s) {%n"
            + "    return (%4$s) around.apply(node, () -> super.visit(node%s));%n"
            + "  }%n"
            + "}%n",
        visitor.getPackageName().isEmpty() ? "" : "package " + visitor.getPackageName() + ";",
        visitor.getSimpleName(), SUFFIX, result.getTypeName().replace('$', '.'),
        visit.getParameterTypes()[0].getCanonicalName(), marks ? ", String mark" : "",
        marks ? ", mark" : "");
  }

  @Override
  public Object apply(Object node, Callable<Object> visit) {
    try {
      Map<Field, String> before = storedCode();
      Object result = visit.call();
      if (node == null || !generating) return result;
      String name = node.getClass().getSimpleName();
      // The code of a function is not returned, but appended to a static string.
      for (Map.Entry<Field, String> stored : storedCode().entrySet()) {
        String old = before.getOrDefault(stored.getKey(), "");
        String now = stored.getValue();
        if (now.indexOf('\n', old.length()) < 0 || !now.startsWith(old)) continue;
        stored.getKey().set(null, old + bracketed(name, now.substring(old.length())));
      }
      boolean hasCode = result instanceof String && !((String) result).isBlank();
      if (!hasCode) silentNodes.add(name);
      return hasCode ? bracketed(name, (String) result) : result;
    } catch (Exception thrown) {
      if (firstThrown == null && !thrown.getClass().getName().contains("Incompl"))
        firstThrown = thrown;
      throw Spy.<RuntimeException>unchecked(thrown);
    }
  }

  /**
   * Adds the "assembly", the nodes around each line (innermost first), and those with no code.
   */
  void describe(String marked, Message reply) {
    StringBuilder code = new StringBuilder();
    StringBuilder origins = new StringBuilder();
    Deque<String> nodes = new ArrayDeque<>();
    String origin = null;
    for (int at = 0; at < marked.length(); at++) {
      char next = marked.charAt(at);
      if (next == OPEN) {
        int end = marked.indexOf(NAMED, at);
        nodes.push(marked.substring(at + 1, end));
        at = end;
      } else if (next == CLOSE) {
        nodes.poll();
      } else {
        code.append(next);
        if (origin == null && !Character.isWhitespace(next)) origin = String.join(" ", nodes);
      }
      if (next == '\n' || at == marked.length() - 1) {
        origins.append(origin == null ? "" : origin).append('\n');
        origin = null;
      }
    }
    reply.put("assembly", code.toString()).put("origins", origins.toString());
    reply.put("silent", String.join("\n", silentNodes));
  }

  private static String bracketed(String name, String code) {
    return OPEN + name + NAMED + code + CLOSE;
  }

  private Map<Field, String> storedCode() throws IllegalAccessException {
    Map<Field, String> stored = new HashMap<>();
    for (Class<?> type : List.copyOf(loader.defined)) {
      if (type.getName().endsWith("Node")) continue;
      for (Field field : type.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (field.getType() != String.class || Modifier.isFinal(modifiers)) continue;
        Object value = Modifier.isStatic(modifiers) ? Reflection.read(field, null) : null;
        if (value != null) stored.put(field, (String) value);
      }
    }
    return stored;
  }

  /** Lets a checked exception through, as the visit that we stand around would. */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> T unchecked(Exception thrown) throws T {
    throw(T) thrown;
  }
}
