package fairpareto.data.prepare;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import java.util.ArrayList;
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
    if (weightColumn >= 0 && !settings.get(Options.IGNORE_WEIGHTS)) {
      uses.add("the weights in " + Names.quote(data.attribute(weightColumn).name()));
    }
    if (!settings.get(Options.BANDS).isBlank()) {
      uses.add("the numbers that -bands cuts");
    }
    if (settings.get(Options.READ_AS).matches("(?i).*=(latitude|longitude|date|duration)\\b.*")) {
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
