package fairpareto.data.prepare;

import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weka.core.Instances;

/**
 * Weka's wrappers change the rows before the clusterer sees them. Their filters sign the relation's
 * name.
 */
final class WrapperWarnings {
  private WrapperWarnings() {}

  static List<Notice> of(Instances data, Settings settings, int weightColumn) {
    List<Notice> warnings = new ArrayList<>();
    Optional<String> scaler =
        Stream.of("Normalize", "Standardize", "Center")
            .filter(filter -> data.relationName().contains(".attribute." + filter))
            .findFirst();
    List<String> uses = new ArrayList<>();
    if (weightColumn >= 0 && !settings.get(ColumnOptions.IGNORE_WEIGHTS)) {
      uses.add("the weights in " + Names.quote(data.attribute(weightColumn).name()));
    }
    if (!settings.get(FairnessOptions.BANDS).isBlank()) {
      uses.add("the numbers that -bands cuts");
    }
    if (scaler.isPresent()
        && !Collections.disjoint(
            settings
                .readAs()
                .kinds(AttributeList.namesOf(data), AttributeList.aliasesOf(data))
                .values(),
            List.of(ColumnKinds.LATITUDE, ColumnKinds.LONGITUDE, "date", "duration"))) {
      uses.add("the places, dates or durations of -read-as");
    }
    if (scaler.isPresent() && !uses.isEmpty()) {
      warnings.add(
          Notice.warning(
              "Weka's "
                  + scaler.get()
                  + " has rescaled the numeric columns, and so "
                  + String.join(" and ", uses)
                  + ". The result is not that of your data. Drop the filter: -scale does its job"
                  + " for the features alone."));
    }
    if (data.relationName().contains(".attribute.ReplaceMissingValues")) {
      warnings.add(
          Notice.warning(
              "Missing values were filled in before clustering, as MakeDensityBasedClusterer does."
                  + " Any row without a group now counts in the largest"
                  + (weightColumn >= 0 ? ", and any without a weight has the mean" : "")
                  + ". Give this clusterer the rows as they were."));
    }
    return warnings;
  }
}
