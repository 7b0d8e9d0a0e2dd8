package compiler.lib;

/** State in static fields, as the course's skeleton has it. */
public final class FOOLlib {
  public static int typeErrors;
  private static int labels;
  private static String functions = "";

  private FOOLlib() {}

  public static String freshLabel() {
    return "label" + labels++;
  }

  /** Instructions are separated by commas, and each gets a line. */
  public static String lines(String... parts) {
    return String.join("\n", parts).replace(", ", "\n");
  }

  public static void putCode(String code) {
    functions += "\n" + code;
  }

  public static String getCode() {
    return functions;
  }
}
