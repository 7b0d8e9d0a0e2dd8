package compiler.exc;

import compiler.lib.FOOLlib;

public class TypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TypeException(String text) {
    super(text);
    FOOLlib.typeErrors++;
  }
}
