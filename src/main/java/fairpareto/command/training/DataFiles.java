package fairpareto.command.training;

import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FileOptions;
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
    List<String> ofData = AttributeList.namesOf(data).stream().map(Names::key).toList();
    List<String> shared = columns.stream().filter(ofData::contains).toList();
    if (shared.isEmpty()) {
      return false;
    }
    if (output.equals(FileOptions.FRONT_OUT)) {
      return !columns.contains("cost_bound") || ofData.contains("cost_bound");
    }
    if (output.equals(FileOptions.ASSIGNMENTS_OUT)) {
      return columns.stream()
          .noneMatch(name -> name.matches("cluster(_\\d+)?") && !ofData.contains(name));
    }
    // Centers and rules have the features' names, but never that of a sensitive attribute.
    int[] sensitive =
        new Columns(settings.missing().mask(data), settings, new ArrayList<>())
            .roles()
            .of(ColumnOptions.SENSITIVE);
    return Arrays.stream(sensitive).mapToObj(ofData::get).anyMatch(columns::contains);
  }
}
