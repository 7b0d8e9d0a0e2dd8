package svm;

/** The checkup runs the assembly itself, so only the machine's size is here. */
public final class ExecuteVM {
  public static final int MEMSIZE = 10000;

  private ExecuteVM() {}
}
