package compiler.lib;

import java.util.List;

/** The mistakes that this compiler makes on purpose. A test fills in the list, in a copy. */
public final class Bugs {
  private static final List<String> ON = List.of();

  private Bugs() {}

  public static boolean on(String bug) {
    return ON.contains(bug);
  }
}
