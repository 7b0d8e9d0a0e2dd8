package compiler;

import compiler.lib.Bugs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class TypeRels {
  static final Map<String, String> parents = new HashMap<>();

  private TypeRels() {}

  static boolean isSubtype(String type, String wanted) {
    if (type == null) return false;
    if (type.equals("null")) return !List.of("int", "bool").contains(wanted);
    if (type.equals("bool") && wanted.equals("int")) return true;
    if (type.equals("int") && wanted.equals("bool")) return Bugs.on("int-is-bool");
    if (Bugs.on("parent-only")) return type.equals(wanted) || wanted.equals(parents.get(type));
    return type.equals(wanted) || isSubtype(parents.get(type), wanted);
  }

  /** Null if the two have no common supertype. */
  static String join(String one, String other) {
    if (isSubtype(one, other)) return other;
    while (one != null && !isSubtype(other, one)) one = parents.get(one);
    return one;
  }
}
