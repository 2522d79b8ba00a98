package fairpareto.command.build;

import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.TableReader;
import fairpareto.data.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Instances;

/** Tells a file of data from an earlier output, by its columns. */
final class DataFiles {
  private DataFiles() {}

  /** A wrapper may have renamed or dropped columns, so one name in common is enough. */
  static boolean mayBeSourceOf(
      Instances data, Path file, Setting<String> output, Settings settings) {
    List<String> columns =
        TableReader.columnNames(file, settings.source()).stream().map(Names::key).toList();
    List<String> own = AttributeList.namesOf(data).stream().map(Names::key).toList();
    List<String> shared = columns.stream().filter(own::contains).toList();
    if (shared.isEmpty()) {
      return false;
    }
    if (output.equals(Options.FRONT_OUT)) {
      return !columns.contains("cost_bound") || own.contains("cost_bound");
    }
    if (output.equals(Options.ASSIGNMENTS_OUT)) {
      return columns.stream()
          .noneMatch(name -> name.matches("cluster(_\\d+)?") && !own.contains(name));
    }
    // Centers and rules have the features' names, but never that of a sensitive attribute.
    int[] sensitive =
        new Columns(settings.missing().mask(data), settings, new ArrayList<>()).groups().columns();
    return Arrays.stream(sensitive).mapToObj(own::get).anyMatch(columns::contains);
  }
}
