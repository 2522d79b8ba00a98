package fairpareto.data.rules;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.settings.ColumnEntries;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.Blocks;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * The rule of {@code -no-lone}: no class holds exactly one person of a label.
 *
 * @param entries such as "sex=F", one for each label
 * @param columns each one's column
 * @param holders the rows that have each
 */
public record NoLone(List<String> entries, int[] columns, int[][] holders) implements RowRule {
  static final Source SOURCE =
      new Source() {
        @Override
        public Optional<RowRule> read(Roster roster, Settings settings, List<Notice> notices) {
          return settings.isGiven(RuleOptions.NO_LONE)
              ? Optional.of(of(roster, settings.get(RuleOptions.NO_LONE)))
              : Optional.empty();
        }

        @Override
        public Optional<RowRule> restore(Roster roster, SavedFields fields) {
          return fields
              .find("noLoneEntries", String[].class)
              .map(
                  entries ->
                      new NoLone(
                          List.of(entries),
                          fields.get("noLoneColumns", int[].class),
                          fields.get("noLoneRows", int[][].class)));
        }
      };

  private static NoLone of(Roster roster, String list) {
    List<String> entries = new ArrayList<>();
    List<int[]> holders = new ArrayList<>();
    int[] columns = {};
    for (String piece : ColumnEntries.pieces(list)) {
      Instances data = roster.data();
      Map.Entry<Integer, String> entry =
          ColumnEntries.parse(
                  RuleOptions.NO_LONE,
                  List.of(piece),
                  AttributeList.namesOf(data),
                  AttributeList.aliasesOf(data))
              .entrySet()
              .iterator()
              .next();
      LabelledValues values = LabelledValues.of(data, entry.getKey(), "group", new ArrayList<>());
      int label = LabelledValues.find(entry.getValue(), values.labels());
      Require.that(
          label >= 0,
          "-no-lone has %s, and %s has no such label. Give one of %s.",
          Names.quote(piece),
          roster.columnName(entry.getKey()),
          Names.list(values.labels()));
      entries.add(
          Judged.withColumn(data.attribute(entry.getKey()).name(), values.labels().get(label)));
      columns = ArrayUtils.add(columns, entry.getKey());
      holders.add(ArrayUtils.indexesOf(values.labelOfRow(), label).stream().toArray());
    }
    return new NoLone(List.copyOf(entries), columns, holders.toArray(int[][]::new));
  }

  @Override
  public Rank rank() {
    return Rank.BEFORE_EVENNESS;
  }

  @Override
  public String name() {
    return "nobody-alone";
  }

  private Quotas.Table table(int rows, int clusters) {
    int[][] most = new int[clusters][holders.length];
    Arrays.stream(most).forEach(limits -> Arrays.fill(limits, rows));
    return new Quotas.Table(
        Blocks.setsOfRows(holders, rows), new int[clusters][holders.length], most, true);
  }

  @Override
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return Quotas.rising(table(labels.length, clusters), labels, rate);
  }

  @Override
  public List<int[]> brokenBy(int[] labels) {
    return Arrays.stream(holders)
        .flatMap(
            rows ->
                Arrays.stream(rows)
                    .boxed()
                    .collect(
                        Collectors.groupingBy(
                            row -> labels[row], TreeMap::new, Collectors.toList()))
                    .values()
                    .stream())
        .filter(together -> together.size() == 1)
        .map(alone -> new int[] {alone.get(0)})
        .toList();
  }

  @Override
  public String evidence(int[] labels) {
    int alone = brokenBy(labels).size();
    return (alone == 0 ? "Nobody" : Integer.toString(alone))
        + " of "
        + Names.listAll(entries)
        + (alone > 1 ? " are" : " is")
        + " alone in a class.";
  }

  @Override
  public void save(SavedFields fields) {
    fields.put("noLoneEntries", entries.toArray(String[]::new));
    fields.put("noLoneColumns", columns);
    fields.put("noLoneRows", holders);
  }
}
