package fairpareto.data.settings;

import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.core.Instances;

/** The value of {@code -feature-weights}, such as {@code income=2,region=0.5}. */
public final class FeatureWeightsOption {
  /** Beyond these, one column's part of the distance would drown in the others' rounding. */
  private static final double MOST = 1e9;

  private FeatureWeightsOption() {}

  public static Map<Integer, Double> parse(String list, Instances header) {
    if (list.isBlank()) {
      return Map.of();
    }
    List<String> names = AttributeList.namesOf(header);
    Map<Integer, Double> weights = new LinkedHashMap<>();
    ColumnEntries.parse(
            ColumnOptions.FEATURE_WEIGHTS,
            ColumnEntries.pieces(list),
            names,
            AttributeList.aliasesOf(header))
        .forEach(
            (column, text) -> {
              double weight = Numbers.parse(text.strip());
              Require.that(
                  weight == 0 || (weight >= 1 / MOST && weight <= MOST),
                  "-feature-weights has %s for %s. Give 0, or a number with a decimal point from"
                      + " 1e-9 to 1e9.",
                  Names.quote(text),
                  Names.quote(names.get(column)));
              weights.put(column, weight);
            });
    return weights;
  }
}
