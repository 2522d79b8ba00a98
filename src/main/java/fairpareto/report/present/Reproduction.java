package fairpareto.report.present;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** The settings that give a point again from the whole data, with every column named. */
public final class Reproduction {
  private Reproduction() {}

  /**
   * Gives, for a point, what follows {@code weka.Run}. Without a source, a placeholder stands for
   * the data file.
   */
  public static IntFunction<String> command(Fit fit, List<String> removed, String source) {
    Settings settings = withoutFolders(settings(fit, removed).without(CenterOptions.COMPARE_K));
    return point ->
        ".FairParetoClusterer "
            + StringUtils.defaultIfEmpty(source, "-t DATA-FILE")
            + " "
            + Quoting.line(at(fit, point, settings).write());
  }

  /**
   * The option with its file's name alone, as a page is handed on and the folders are its maker's
   * own business. It is empty if no file is given.
   */
  public static String source(String option, String file) {
    return file.isEmpty() ? "" : option + " " + Quoting.word(new File(file).getName());
  }

  private static Settings withoutFolders(Settings settings) {
    Settings bare = settings;
    for (Setting<String> input : Options.INPUTS) {
      bare = bare.with(input, new File(settings.get(input)).getName());
    }
    return bare;
  }

  /**
   * Selects the point, and drops the options that have no effect. As -N is always written, it then
   * says the true k.
   */
  public static Settings at(Fit fit, int point, Settings settings) {
    OptionalInt number =
        fit.match(
            front -> front.model().front().numberWithoutPass(point),
            split -> OptionalInt.of(point));
    Settings needed =
        settings
            .with(
                FairnessOptions.SELECT,
                number.isPresent() ? Selection.point(number.getAsInt()) : Selection.PASS)
            .combination()
            .withoutIdleOptions();
    return needed.combination().hasEffect(JobOptions.CLUSTERS)
        ? needed
        : needed.with(JobOptions.CLUSTERS, fit.model().clusters());
  }

  /** The removed columns are those that the clusterer never saw. */
  public static Settings settings(Fit fit, List<String> removed) {
    Model model = fit.model();
    List<String> names = AttributeList.namesOf(model.data());
    int[] features = model.space().columns();
    int[] sensitive = model.groups().columns();
    String named =
        sensitive.length == 0
            ? ColumnOptions.NO_GROUPS
            : AttributeList.write(Arrays.stream(sensitive), names);
    int[] unused =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    !ArrayUtils.contains(features, column)
                        && !ArrayUtils.contains(sensitive, column)
                        && !model.training().roles().isReserved(column))
            .toArray();
    boolean listFeatures =
        features.length > 0
            && (fit.settings().isGiven(ColumnOptions.FEATURES)
                || unused.length + removed.size() > features.length);
    // The sites say which columns are a position.
    if (SiteOptions.areGiven(fit.settings())) {
      return fit.settingsToRepeat().withoutOutputs().with(ColumnOptions.SENSITIVE, named);
    }
    return fit.settingsToRepeat()
        .withoutOutputs()
        .with(ColumnOptions.SENSITIVE, named)
        .with(
            ColumnOptions.FEATURES,
            listFeatures ? AttributeList.write(Arrays.stream(features), names) : "")
        .with(
            ColumnOptions.IGNORE,
            listFeatures
                ? ""
                : Names.joinLists(
                    AttributeList.write(Arrays.stream(unused), names), String.join(",", removed)));
  }
}
