package fairpareto.command.training;

import fairpareto.data.settings.Condition;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.TableReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the options that have no effect because of how a run was started, and which files it reads.
 */
public final class IdleOptions {
  private IdleOptions() {}

  /**
   * For a command line.
   *
   * @param saved those of a loaded model, whose options were not typed now
   * @param tables the files that the command itself reads; an empty name is no file
   * @param writesRows whether rows are written, or may be later from a saved model
   */
  public static List<String> onCommandLine(
      Settings asked, Optional<Settings> saved, List<String> tables, boolean writesRows) {
    Set<Condition> failing = ofFiles(asked, tables);
    if (!writesRows && !asked.isGiven(FileOptions.ASSIGNMENTS_OUT)) {
      failing.add(Condition.WRITTEN_ROWS);
    }
    return saved.isPresent()
        ? beyond(asked, failing, saved.get().combination().notesOnIdleOptions(failing))
        : beyondTraining(asked, failing);
  }

  /** For a build that Weka asks for, which has read the data itself. */
  static List<String> inWeka(Settings settings) {
    Set<Condition> failing = ofFiles(settings, List.of());
    failing.add(Condition.COMMAND_LINE);
    return beyondTraining(settings, failing);
  }

  /** Training tells of those that the settings alone make idle. */
  private static List<String> beyondTraining(Settings settings, Set<Condition> failing) {
    return beyond(settings, failing, settings.combination().notesOnIdleOptions(Set.of()));
  }

  private static List<String> beyond(Settings settings, Set<Condition> failing, List<String> told) {
    List<String> notes = new ArrayList<>(settings.combination().notesOnIdleOptions(failing));
    notes.removeAll(told);
    return notes;
  }

  private static Set<Condition> ofFiles(Settings settings, List<String> tables) {
    List<String> files = new ArrayList<>(tables);
    for (Setting<String> input : Options.INPUTS) {
      files.add(settings.get(input));
    }
    files.removeAll(List.of(""));
    Set<Condition> failing =
        EnumSet.of(Condition.WORKBOOK, Condition.TEXT_FILE, Condition.TABLE_WITHOUT_TYPES);
    for (String file : files) {
      failing.remove(TableReader.isWorkbook(file) ? Condition.WORKBOOK : Condition.TEXT_FILE);
      if (!FileNames.hasFormat(file, List.of("arff"))) {
        failing.remove(Condition.TABLE_WITHOUT_TYPES);
      }
    }
    return failing;
  }
}
