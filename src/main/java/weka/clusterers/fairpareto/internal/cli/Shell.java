package weka.clusterers.fairpareto.internal.cli;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import weka.clusterers.fairpareto.internal.options.AttributeList;
import weka.core.Instances;
import weka.core.OptionHandler;

/** Runs a command so that a failure is one message, and from a shell a non-zero exit. */
public final class Shell {
  /** The work of a command. */
  @FunctionalInterface
  public interface Command {
    void run(Progress progress) throws Exception;
  }

  private Shell() {}

  /** A Java caller gets the exception instead, and the JVM of a GUI is never exited. */
  public static void run(String[] options, Command command) {
    boolean debug = List.of(options).contains("-output-debug-info");
    List<String> callers =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
    boolean shell =
        callers
            .get(callers.size() - 1)
            .matches("weka\\.(Run|clusterers\\.FairPareto\\w+|filters\\.[\\w.]+Fair\\w+)\\.main");
    if (shell) {
      // A chart must not depend on a display, such as a stale one after an ssh login.
      System.setProperty("java.awt.headless", "true");
    }
    try (TerminalProgress progress = new TerminalProgress(shell)) {
      command.run(progress);
    } catch (Exception | OutOfMemoryError failure) {
      if (!shell
          && callers.stream().noneMatch(caller -> caller.startsWith("weka.gui.SimpleCLIPanel"))) {
        throw failure instanceof FairParetoException clear
            ? clear
            : new FairParetoException(describe(failure), failure);
      }
      System.err.println("Error: " + describe(failure));
      if (debug) {
        failure.printStackTrace(System.err);
      }
      if (shell) {
        System.exit(1);
      }
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "Java's heap of "
          + megabytes
          + " MB is too small for this job. Start Java with -Xmx"
          + 4 * megabytes
          + "m, or use fewer rows or clusters.";
    }
    if (failure instanceof InterruptedException || failure instanceof CancellationException) {
      return "Stopped before the end.";
    }
    return failure instanceof FairParetoException
        ? String.valueOf(failure.getMessage())
        : failure + ". Add -output-debug-info to see where this happened.";
  }

  static void note(String note) {
    System.err.println("Note: " + note);
  }

  static String help(String general, OptionHandler scheme) {
    StringBuilder text =
        new StringBuilder(
            "General options:\n\n"
                + general
                + "\nOptions specific to "
                + scheme.getClass().getName()
                + ":\n\n");
    Collections.list(scheme.listOptions())
        .forEach(option -> text.append(option.synopsis() + "\n" + option.description() + "\n"));
    return text.toString();
  }

  /** The column that {@code -c} names, or -1 if it is absent. */
  static int classColumn(String value, Instances data) {
    int[] columns =
        AttributeList.resolve(
            "-c",
            value.equals("-1") || value.equals("0") ? "" : value,
            AttributeList.namesOf(data));
    if (columns.length > 1) {
      throw new FairParetoException("-c names " + columns.length + " attributes. Give one.");
    }
    return columns.length == 0 ? -1 : columns[0];
  }
}
