package foolcheckup;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Reaches into classes that are often package-private, and never quite alike. */
final class Reflection {
  private Reflection() {}

  static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : target.getClass().getMethods()) {
      if (!method.getName().equals(name) || method.getParameterCount() != arguments.length)
        continue;
      if (arguments.length > 0 && arguments[0] != null
          && !method.getParameterTypes()[0].isInstance(arguments[0])) {
        continue;
      }
      method.setAccessible(true);
      return method.invoke(target, arguments);
    }
    throw new NoSuchMethodException(target.getClass().getName() + "." + name);
  }

  /** Uses the shortest constructor. Its arguments are what earlier phases hold, or else zero. */
  static Object create(Class<?> type, List<Object> earlier) throws ReflectiveOperationException {
    Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                                     .min(Comparator.comparingInt(Constructor::getParameterCount))
                                     .orElseThrow();
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters())
      arguments.add(valueFor(parameter, earlier));
    constructor.setAccessible(true);
    return constructor.newInstance(arguments.toArray());
  }

  private static Object valueFor(Parameter parameter, List<Object> earlier)
      throws IllegalAccessException {
    Class<?> type = parameter.getType();
    if (type.isPrimitive()) return Array.get(Array.newInstance(type, 1), 0);
    for (Object phase : earlier) {
      if (type.isInstance(phase)) return phase;
    }
    for (Object phase : earlier) {
      for (Field field : phase.getClass().getDeclaredFields()) {
        if (field.getGenericType().equals(parameter.getParameterizedType()))
          return read(field, phase);
      }
    }
    return null;
  }

  static Object read(Field field, Object target) throws IllegalAccessException {
    field.setAccessible(true);
    return field.get(target);
  }

  /** Whether a field with "error" in its name counts some: a static one if `target` is null. */
  static boolean countsErrors(Class<?> type, Object target) throws IllegalAccessException {
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isStatic(modifiers) != (target == null)) continue;
      if (!field.getName().toLowerCase(Locale.ROOT).contains("error")) continue;
      Object value = read(field, target);
      boolean isConstant = Modifier.isFinal(modifiers) && field.getType().isPrimitive();
      if (value instanceof Number && !isConstant && ((Number) value).intValue() > 0) return true;
      if (value instanceof Collection && !((Collection<?>) value).isEmpty()) return true;
    }
    return false;
  }
}
