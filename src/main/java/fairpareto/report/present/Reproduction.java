package fairpareto.report.present;

import fairpareto.data.prepare.PairColumns;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Quoting;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The settings that give a point again from the whole data, with every column named. */
public final class Reproduction {
  private Reproduction() {}

  /** What follows {@code weka.Run}. Without a source, a placeholder stands for the data file. */
  public static String command(Fit fit, List<String> removed, String source) {
    return ".FairParetoClusterer "
        + StringUtils.defaultIfEmpty(source, "-t DATA-FILE")
        + " "
        + Quoting.line(settings(fit, removed).with(Options.COMPARE_K, "").write());
  }

  /** The removed columns are those that the clusterer never saw. */
  public static Settings settings(Fit fit, List<String> removed) {
    FittedModel model = fit.model();
    List<String> names = AttributeList.namesOf(model.data());
    int[] features = model.space().columns();
    Set<Integer> used = new HashSet<>();
    IntStream.concat(Arrays.stream(features), Arrays.stream(model.groups().columns()))
        .forEach(used::add);
    model.goal().given().ifPresent(given -> used.add(names.indexOf(given.column())));
    Arrays.stream(PairColumns.all(model.data(), fit.settings())).forEach(used::add);
    int[] unused =
        IntStream.range(0, names.size()).filter(column -> !used.contains(column)).toArray();
    boolean listFeatures =
        features.length > 0
            && (!fit.settings().get(Options.FEATURES).isBlank()
                || unused.length + removed.size() > features.length);
    String ignore =
        Stream.concat(
                Stream.of(AttributeList.write(Arrays.stream(unused), names)), removed.stream())
            .filter(StringUtils::isNotEmpty)
            .collect(Collectors.joining(","));
    return fit.settings()
        .withoutOutputs()
        .with(
            Options.SENSITIVE, AttributeList.write(Arrays.stream(model.groups().columns()), names))
        .with(
            Options.FEATURES,
            listFeatures ? AttributeList.write(Arrays.stream(features), names) : "")
        .with(Options.IGNORE, listFeatures ? "" : ignore)
        .with(Options.SELECT, "point:" + fit.selected().point());
  }
}
