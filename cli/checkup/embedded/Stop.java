package foolcheckup;

/** Ends one attempt, where the compiler would otherwise take the whole driver with it. */
public final class Stop extends Error {
  private static final long serialVersionUID = 1L;

  /** Whether it exits with a status that reports an error. */
  final boolean reportsError;

  Stop(String reason, boolean reportsError) {
    super(reason);
    this.reportsError = reportsError;
  }

  /** Our copy of the sources calls this where theirs call System.exit. */
  public static void exit(int status) {
    throw new Stop("it calls System.exit(" + status + ")", status != 0);
  }
}
