package fairpareto.model.saved;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.OwnObjective;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;

/** Brings the fields of a model in an earlier format to the present one, a format at a time. */
final class Migrations {
  private Migrations() {}

  static void apply(int format, SavedFields fields) {
    if (format < 2) {
      fromFirst(fields);
    }
    if (format < 3) {
      fromSecond(fields);
    }
    if (format < 4) {
      fields.put("alike", Alike.NONE.name());
    }
    if (format < 5) {
      fromFourth(fields);
    }
  }

  private static void fromFirst(SavedFields fields) {
    fields.put("firstFormatFeatures", true);
    fields.put("bandCuts", new double[fields.get("sensitiveColumns", int[].class).length][0]);
    fields.put("plainFairness", Double.NaN);
    fields.put("separately", false);
    FrontFormat.migrateFirstFormat(fields);
    if (Arrays.stream(fields.get("sparseIndices", int[][].class)).anyMatch(Objects::nonNull)) {
      fields.put(
          "notes",
          ArrayUtils.add(
              fields.get("notes", String[].class),
              "Warning: An earlier version trained this model on sparse rows, and could leave their"
                  + " last features out of the distance. Train it again."));
    }
  }

  private static void fromSecond(SavedFields fields) {
    fields.put("missing", "");
    fields.put("standardised", false);
    fields.put("comparisonRule", "");
    fields.put("comparison", new double[0][]);
    FrontFormat.migrateSecondFormat(fields);
  }

  private static void fromFourth(SavedFields fields) {
    NoticeFormat.migrateFourthFormat(fields);
    Settings trained = trainedSettings(fields);
    SettingsFormat.TRAINED.write(trained, trained.write().toArray(String[]::new), fields);
    if (fields.get("fixedCosts", double[].class).length > 0) {
      fields.put("plainFairness", Double.NaN);
    }
    if (trained.isGiven(JobOptions.ALIKE)) {
      // A split was saved as a front of one point.
      fields.put("splitClusters", fields.get("centerOfCluster", int[][].class)[0].length);
      fields.put(
          "splitLabels", FrontFormat.toLabels(fields.get("setFirstLabels", byte[][].class)[0]));
      fields.put("splitCost", fields.get("costs", double[].class)[0]);
      fields.put("splitFairness", fields.get("fairnessValues", double[].class)[0]);
    }
  }

  /**
   * The one set of options may have been changed after training. Where the model itself tells what
   * they were, it counts.
   */
  private static Settings trainedSettings(SavedFields fields) {
    Settings saved = SettingsFormat.PRESENT.read(SettingsFormat.PRESENT.words(fields), fields);
    Fairness fairness = Fairness.named(fields.get("fairness", String.class));
    boolean blind = fields.values().containsKey("rules");
    OwnObjective objective =
        saved.ownObjective().isSet() ? saved.ownObjective() : new OwnObjective(null, true);
    return (fairness == Fairness.CUSTOM
            ? saved.with(objective)
            : saved.with(OwnObjective.NONE).with(FairnessOptions.FAIRNESS, fairness))
        .with(CenterOptions.COST, CenterOptions.COST.parse(fields.get("cost", String.class)))
        .with(ColumnOptions.MISSING, fields.get("missing", String.class))
        .with(JobOptions.ALIKE, Alike.valueOf(fields.get("alike", String.class)))
        .with(JobOptions.FROM, fields.find("givenColumn", String.class).orElse(""))
        .with(
            JobOptions.CHANGE,
            fields.find("change", String.class).map(Change::valueOf).orElse(Change.ROWS))
        .with(CenterOptions.BLIND, blind)
        .with(
            CenterOptions.MOVE_CENTERS,
            blind
                ? saved.get(CenterOptions.MOVE_CENTERS)
                : fields.get("fixedCosts", double[].class).length > 0);
  }
}
