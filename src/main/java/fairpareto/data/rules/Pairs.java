package fairpareto.data.rules;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.Blocks;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rule of {@code -together} and {@code -apart}: sets of rows that must share a cluster
 * (must-link), and sets of which no two may (cannot-link).
 */
final class Pairs implements RowRule {
  static final Source SOURCE =
      new Source() {
        @Override
        public Optional<RowRule> read(Roster roster, Settings settings, List<Notice> notices) {
          return of(
              roster,
              sets(roster, RuleOptions.TOGETHER, notices),
              sets(roster, RuleOptions.APART, notices));
        }

        @Override
        public Optional<RowRule> restore(Roster roster, SavedFields fields) {
          return of(
              roster,
              fields.find("together", int[][].class).orElse(new int[0][]),
              fields.find("apart", int[][].class).orElse(new int[0][]));
        }
      };

  /** More people than one label of a family or a team is likely to have. */
  private static final int FAMILY = 10;

  private final Roster roster;
  private final int[][] together;
  private final int[][] apart;
  private final Blocks blocks;

  /** For each row, the indices of the sets in which it must be apart. */
  private final int[][] apartSetsOfRow;

  private Pairs(Roster roster, int[][] together, int[][] apart) {
    this.roster = roster;
    this.together = together;
    this.apart = apart;
    blocks = new Blocks(roster.size(), List.of(together));
    apartSetsOfRow = Blocks.setsOfRows(apart, roster.size());
  }

  private static Optional<RowRule> of(Roster roster, int[][] together, int[][] apart) {
    return together.length + apart.length == 0
        ? Optional.empty()
        : Optional.of(new Pairs(roster, together, apart));
  }

  /** Reads the sets of two rows or more that the option's columns give. */
  private static int[][] sets(Roster roster, Setting<String> option, List<Notice> notices) {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (int column : roster.columnsOf(option)) {
      (roster.holdsNames(column)
              ? byName(roster, column, option)
              : byLabel(roster, column, notices))
          .stream().filter(set -> set.size() > 1).forEach(set -> sets.add(List.copyOf(set)));
    }
    return sets.stream()
        .map(set -> set.stream().mapToInt(row -> row).toArray())
        .toArray(int[][]::new);
  }

  private static List<Set<Integer>> byLabel(Roster roster, int column, List<Notice> notices) {
    Map<String, Set<Integer>> sets = new LinkedHashMap<>();
    for (int row = 0; row < roster.size(); row++) {
      for (String label : roster.items(row, column)) {
        sets.computeIfAbsent(Names.key(label), any -> new TreeSet<>()).add(row);
      }
    }
    // In a column of yes and no, only those with yes are bound.
    // Zeros and ones may as well be two families, unless the zeros are most of a whole list.
    boolean zerosAreNo =
        sets.getOrDefault("0", Set.of()).size() > Math.max(FAMILY, roster.size() / 2);
    if (sets.keySet().stream()
        .allMatch(
            label ->
                label.matches("yes|no|y|n|true|false") || (zerosAreNo && label.matches("[01]")))) {
      sets.keySet().removeIf(label -> label.matches("no|n|false|0"));
    }
    List<String> alone =
        sets.values().stream()
            .filter(set -> set.size() == 1)
            .map(set -> roster.text(set.iterator().next(), column))
            .distinct()
            .toList();
    if (!alone.isEmpty()) {
      notices.add(
          Notice.warning(
              "In "
                  + roster.columnName(column)
                  + ", "
                  + Names.count(alone.size(), "cell")
                  + " such as "
                  + Names.quote(alone.get(0))
                  + " had a label that no other row has, which binds nobody. If they are other"
                  + " rows' names, give the column of names with -id."));
    }
    return List.copyOf(sets.values());
  }

  private static List<Set<Integer>> byName(Roster roster, int column, Setting<String> option) {
    List<Set<Integer>> sets = new ArrayList<>();
    for (int row = 0; row < roster.size(); row++) {
      for (String name : roster.items(row, column)) {
        int other = roster.rowNamed(name, row, column);
        if (other == row && option.equals(RuleOptions.APART)) {
          throw roster.refusal(
              name, row, column, "which is the row's own name. Correct or remove it.");
        }
        sets.add(new TreeSet<>(List.of(row, other)));
      }
    }
    return sets;
  }

  @Override
  public String name() {
    return "pairs";
  }

  @Override
  public int[][] joinedSets() {
    return together;
  }

  @Override
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return Quotas.rising(
        Quotas.Table.atMostOne(apartSetsOfRow, apart.length, clusters), labels, rate);
  }

  @Override
  public int demandsOn(int row) {
    return apartSetsOfRow[row].length;
  }

  @Override
  public List<int[]> brokenBy(int[] labels) {
    Function<int[], Long> clusters =
        set -> Arrays.stream(set).map(row -> labels[row]).distinct().count();
    return Stream.concat(
            Arrays.stream(together).filter(set -> clusters.apply(set) > 1),
            Arrays.stream(apart).filter(set -> clusters.apply(set) < set.length))
        .toList();
  }

  @Override
  public void refuseIfImpossible(ClusterSizes sizes, Weights weights) {
    new ImpossiblePairs(roster, together, apart, blocks).refuse(sizes, weights);
  }

  /** If the labels break no pair, then the blocks did not fit the sizes. */
  @Override
  public FairParetoException notFound(int[] labels) {
    List<int[]> broken = brokenBy(labels);
    boolean ofBlocks = broken.isEmpty() && together.length > 0;
    List<int[]> sets = ofBlocks ? blocks.ofSeveral() : broken.isEmpty() ? List.of(apart) : broken;
    return new FairParetoException(
        "No way was found to keep all pairs in clusters of these sizes, though it is not proven"
            + " that there is none. In the way: "
            + sets.stream()
                .limit(3)
                .map(set -> roster.namesOf(set) + (ofBlocks ? " together" : " apart"))
                .collect(Collectors.joining("; "))
            + ". Remove one of these pairs, change -N or the size limits, or search longer with"
            + " -effort 16.");
  }

  @Override
  public String evidence(int[] labels) {
    int broken = brokenBy(labels).size();
    return (broken == 0 ? "All pairs are kept: " : broken + " are broken, of ")
        + pairsIn(together)
        + " together and "
        + pairsIn(apart)
        + " apart.";
  }

  private static long pairsIn(int[][] sets) {
    return Arrays.stream(sets).mapToLong(set -> set.length * (set.length - 1L) / 2).sum();
  }

  @Override
  public void save(SavedFields fields) {
    fields.put("together", together);
    fields.put("apart", apart);
  }
}
