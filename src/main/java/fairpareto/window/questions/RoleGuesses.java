package fairpareto.window.questions;

import fairpareto.data.kinds.Cell;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/**
 * Guesses, from their headings and cells, at the columns that have another role than that of a
 * feature.
 */
final class RoleGuesses {
  /** A column with its proposed role, and the reason to show beside it. */
  record Guess(int column, Setting<String> role, String reason) {}

  private static final String TOGETHER = ".*\\b(together|keep with|buddy|must link)";
  private static final String FRIENDS = ".*\\b(friends?|wish(es)?) ?\\d*";
  private static final String APART = ".*\\b(apart|keep from|not with|avoid|separate)\\b.*";
  private static final String ALLOWED = "pinned to|must be in|allowed( \\w+)?|sibling at";
  private static final String CHOICE =
      "(first|second|third|fourth|fifth)( choice)?|\\d\\w\\w choice|(choice|wish|pref|preference)"
          + " ?\\d*";
  private static final String NAME =
      "((full|pupil|student|customer|employee) )?(name|id)|pupil|student|customer|employee";
  private static final String FIRST_NAME = "first|(first|given|fore) ?name";
  private static final String LAST_NAME = "last|(last|family|sur) ?name";
  private static final String WRITTEN =
      "cluster( before)?( \\d+)?|friends with|row cost|plain cluster|extra cost|moved";
  private static final String NEEDS = "sen|send|eal|ell|iep|fsm|.*needs";

  /** So many groups are allowed at any k. */
  private static final int MOST_GROUPS = Limits.MAX_PATTERN_CELLS / Limits.MAX_CLUSTERS;

  private final Instances data;
  private final List<Guess> guesses = new ArrayList<>();

  /** The columns that have no role yet. */
  private int[] free;

  private RoleGuesses(Instances data, int[] columns) {
    this.data = data;
    free = columns;
  }

  /** The sites are the names in the file of sites, if one is chosen. */
  static List<Guess> of(
      Instances data, int[] columns, Purpose purpose, int sensitive, List<String> sites) {
    RoleGuesses roles = new RoleGuesses(data, columns);
    roles.take(roles.named(WRITTEN), ColumnOptions.IGNORE, "from an earlier result");
    if (purpose != Purpose.FIND) {
      roles.take(roles.named(ALLOWED).limit(1), RuleOptions.ALLOW, "who may go where");
    }
    if (purpose == Purpose.SITES) {
      roles.takeCosts(sites);
    }
    roles.takePeople(purpose == Purpose.CLASSES);
    if (purpose == Purpose.CLASSES) {
      roles.take(roles.toSpread(sensitive), ColumnOptions.SENSITIVE, "groups to spread evenly");
    }
    return roles.guesses;
  }

  private void take(IntStream columns, Setting<String> role, String reason) {
    int[] taken = columns.toArray();
    Arrays.stream(taken).forEach(column -> guesses.add(new Guess(column, role, reason)));
    free = ArrayUtils.removeElements(free, taken);
  }

  private IntStream named(String pattern) {
    return Arrays.stream(free)
        .filter(column -> Names.words(data.attribute(column).name()).matches(pattern));
  }

  private void takeCosts(List<String> sites) {
    int[] costs =
        Arrays.stream(free)
            .filter(
                column ->
                    data.attribute(column).isNumeric()
                        && GivenClusters.find(data.attribute(column).name(), sites) >= 0)
            .toArray();
    if (costs.length > 0 && costs.length == sites.size()) {
      take(Arrays.stream(costs), SiteOptions.COSTS, "the name of a site");
    } else if (named(CHOICE).count() > 1) {
      take(named(CHOICE), SiteOptions.CHOICES, "choices, in this order");
    }
  }

  /**
   * Only classes take wishes and pairs. In another job they are left out, if they do hold names: a
   * column of friends may also be a count.
   */
  private void takePeople(boolean forClasses) {
    int[] apart = named(APART).toArray();
    int[] company = ArrayUtils.removeElements(named(TOGETHER + "|" + FRIENDS).toArray(), apart);
    int[] naming = ArrayUtils.addAll(company, apart);
    Set<String> named =
        Arrays.stream(naming)
            .boxed()
            .flatMap(this::texts)
            .flatMap(cell -> Stream.of(StringUtils.split(cell, ';')))
            .map(Names::key)
            .collect(Collectors.toSet());
    int[] names =
        Arrays.stream(ArrayUtils.removeElements(free, naming))
            .filter(column -> !named.isEmpty() && holdsNames(column, named))
            .limit(1)
            .toArray();
    int[] headed = names.length > 0 ? names : namesByHeading();
    take(Arrays.stream(headed), ColumnOptions.ID, "names");
    if (forClasses) {
      // A few pairs are orders. Where most people name someone, not all can be granted.
      int[] wishes =
          named(FRIENDS)
              .filter(
                  column ->
                      headed.length > 0
                          && (Names.words(data.attribute(column).name()).matches(".*\\d")
                              || 2 * texts(column).filter(cell -> !cell.isEmpty()).count()
                                  > data.size()))
              .toArray();
      take(Arrays.stream(wishes), RuleOptions.FRIENDS, "wishes");
      take(
          Arrays.stream(ArrayUtils.removeElements(company, wishes)), RuleOptions.TOGETHER, "pairs");
      take(Arrays.stream(apart), RuleOptions.APART, "pairs");
    } else if (names.length > 0) {
      take(Arrays.stream(naming), ColumnOptions.IGNORE, "names of others");
    }
  }

  private int[] namesByHeading() {
    int[] parts = IntStream.concat(named(FIRST_NAME).limit(1), named(LAST_NAME).limit(1)).toArray();
    return parts.length == 2 ? parts : named(NAME).filter(this::mostlyDiffers).limit(1).toArray();
  }

  /**
   * The further columns whose labels a class should have its share of, while they fit the limit.
   */
  private IntStream toSpread(int sensitive) {
    List<Integer> taken = new ArrayList<>(sensitive < 0 ? List.of() : List.of(sensitive));
    int[] needs = named(NEEDS).toArray();
    for (int column : free) {
      if (LoadedData.makesGroups(data, column)
          && (ArrayUtils.contains(needs, column)
              || ProtectedColumns.looksProtected(data, column))) {
        taken.add(column);
        if (data.stream().map(row -> taken.stream().map(row::value).toList()).distinct().count()
            > MOST_GROUPS) {
          taken.remove(taken.size() - 1);
        }
      }
    }
    return taken.stream().mapToInt(column -> column).filter(column -> column != sensitive);
  }

  private boolean mostlyDiffers(int column) {
    return 10 * Arrays.stream(data.attributeToDoubleArray(column)).distinct().count()
        > 9L * data.size();
  }

  /** Nearly all its cells differ, and it has most of these. */
  private boolean holdsNames(int column, Set<String> named) {
    return mostlyDiffers(column)
        && 2 * texts(column).map(Names::key).filter(named::contains).count() > named.size();
  }

  private Stream<String> texts(int column) {
    return data.attribute(column).isRelationValued()
        ? Stream.empty()
        : data.stream().map(row -> new Cell(data.attribute(column), row.value(column)).text());
  }
}
