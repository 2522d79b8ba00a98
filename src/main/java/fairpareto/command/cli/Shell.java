package fairpareto.command.cli;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Failures;
import fairpareto.engine.run.Require;
import fairpareto.model.Fit;
import fairpareto.report.explain.Findings;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;
import weka.core.OptionHandler;

/** Runs a command so that a failure is one message, and from a shell a non-zero exit. */
public final class Shell {
  /** The work of a command. */
  @FunctionalInterface
  public interface Command {
    /** Tells false if a verdict fails under -strict. */
    boolean run(Progress progress) throws Exception;
  }

  private static final int STRICT_STATUS = 3;

  private Shell() {}

  /** A program that hosts us gets the exception instead, and only a shell's JVM is ever ended. */
  public static void run(Class<?> scheme, String[] options, Command command) {
    boolean debug = ArrayUtils.contains(options, "-output-debug-info");
    Launch launch = Launch.current(scheme);
    boolean shell = launch == Launch.SHELL;
    if (shell) {
      // A chart must not depend on a display, such as a stale one after an ssh login.
      System.setProperty("java.awt.headless", "true");
    }
    boolean accepted = true;
    try (TerminalProgress progress = new TerminalProgress(shell)) {
      accepted = command.run(progress);
      Require.that(
          !System.out.checkError(),
          "Cannot write to standard output, so what it got is cut short. Free some space, or send"
              + " it elsewhere.");
    } catch (Exception | OutOfMemoryError failure) {
      if (launch == Launch.HOST) {
        throw failure instanceof FairParetoException clear
            ? clear
            : new FairParetoException(Failures.describe(failure), failure);
      }
      System.err.println("Error: " + Failures.describe(failure));
      if (debug) {
        failure.printStackTrace(System.err);
      }
      if (shell) {
        System.exit(1);
      }
    }
    Require.that(
        accepted || launch != Launch.HOST,
        "A verdict fails, and -strict is given. All files were written.");
    if (!accepted && shell) {
      System.exit(STRICT_STATUS);
    }
  }

  /** Whether a command may end with status 0. */
  static boolean accepts(Fit fit, Optional<TestFacts> test) {
    return !fit.settings().get(FileOptions.STRICT)
        || (Verdict.allPass(Findings.verdictsOn(fit))
            && Verdict.allPass(test.map(TestFacts::verdicts).orElse(List.of())));
  }

  static void tell(Notice notice) {
    System.err.println(notice);
  }

  static void note(String note) {
    tell(Notice.note(note));
  }

  static String help(String general, OptionHandler scheme) {
    StringBuilder text =
        new StringBuilder(
            "General options:\n\n"
                + general
                + "\nOptions specific to "
                + scheme.getClass().getName()
                + ":\n");
    Collections.list(scheme.listOptions())
        .forEach(
            option ->
                text.append(
                    Options.headingAbove(option.name())
                            .map(heading -> "\n== " + heading + " ==\n\n")
                            .orElse("")
                        + option.synopsis()
                        + "\n"
                        + option.description()
                        + "\n"));
    return text.toString();
  }

  /** The column that {@code -c} names, or -1 if it is absent. */
  static int classColumn(String value, Instances data) {
    int[] columns =
        AttributeList.resolve("-c", value.equals("-1") || value.equals("0") ? "" : value, data);
    if (columns.length > 1) {
      throw new FairParetoException("-c names " + columns.length + " attributes. Give one.");
    }
    return columns.length == 0 ? -1 : columns[0];
  }

  /**
   * For a command that prints no report. A test that passes needs no word. Returns the notices that
   * it told.
   */
  public static List<Notice> tell(Fit fit, Optional<TestFacts> test) {
    boolean details = fit.settings().get(FileOptions.DETAILS);
    Findings facts = Findings.of(fit, test);
    facts.verdicts().stream()
        .filter(verdict -> !verdict.passes())
        .forEach(verdict -> System.err.println("Verdict: " + verdict));
    facts.nextStep().ifPresent(System.err::println);
    facts.notices(details).forEach(Shell::tell);
    return facts.notices(details);
  }
}
