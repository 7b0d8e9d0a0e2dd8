package foolcheckup;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Builds a student's compiler and runs it on one program after another, for `fool checkup`. */
public final class Driver {
  private static final long STACK_BYTES = 4 << 20;
  // A phase takes milliseconds. Processor time is counted, so that a busy computer is no bug.
  private static final long PROCESSOR_NANOSECONDS = 1_500_000_000L;

  private final Console console = new Console();
  private Build build;

  private Driver() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    InputStream requests = new BufferedInputStream(System.in);
    OutputStream replies = new BufferedOutputStream(System.out);
    Driver driver = new Driver();
    driver.console.install();
    for (Message request; (request = Message.read(requests)) != null;) {
      Message reply = driver.serve(request);
      reply.put("printed", driver.console.take()).write(replies);
      // Java has no way to stop a thread, so the checkup starts another driver.
      if (reply.get("outcome").equals("stuck")) break;
    }
    Runtime.getRuntime().halt(0);
  }

  private Message serve(Message request) throws InterruptedException {
    try {
      switch (request.get("do")) {
        case "generate":
          return Tools.generateParsers(request);
        case "build":
          return Tools.compileProject(request);
        case "load":
          build = new Build(request);
          return new Message();
        default:
          return attempt(request);
      }
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError failure) {
      return new Message().put("errors", Attempt.unwrapped(failure).toString());
    }
  }

  private Message attempt(Message request) throws IOException, InterruptedException {
    if (request.get("do").equals("explain")) build.addSpies();
    Attempt attempt = new Attempt(build, console, request);
    Thread thread = new Thread(null, attempt, "compiler", STACK_BYTES);
    long deadline = System.nanoTime() + Long.parseLong(request.get("seconds")) * 1_000_000_000L;
    thread.start();
    long afterParsing = 0; // ANTLR is slow the first time
    for (thread.join(100); thread.isAlive(); thread.join(100)) {
      long used = processorTimeOf(thread);
      if (attempt.isParsing()) afterParsing = used;
      if (used - afterParsing > PROCESSOR_NANOSECONDS || System.nanoTime() > deadline) {
        return attempt.stuckAt(lastingFrames(thread));
      }
    }
    return attempt.reply;
  }

  @SuppressWarnings("deprecation") // its successor came with Java 19
  private static long processorTimeOf(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
  }

  /** The calls that do not return while we watch, innermost first: the loop is in the first. */
  private static List<StackTraceElement> lastingFrames(Thread thread) throws InterruptedException {
    List<StackTraceElement> lasting = new ArrayList<>(List.of(thread.getStackTrace()));
    for (int sample = 0; sample < 20; sample++) {
      Thread.sleep(2);
      List<StackTraceElement> now = List.of(thread.getStackTrace());
      lasting.removeIf(frame -> now.stream().noneMatch(other -> sameMethod(frame, other)));
    }
    return lasting;
  }

  private static boolean sameMethod(StackTraceElement first, StackTraceElement second) {
    return first.getClassName().equals(second.getClassName())
        && first.getMethodName().equals(second.getMethodName());
  }
}
