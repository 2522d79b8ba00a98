package fairpareto.data.rules;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.Blocks;
import fairpareto.engine.rows.Friendless;
import fairpareto.engine.rows.RowLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** The wish of {@code -friends}: whoever names anyone shares a class with at least one of them. */
public final class Friends implements RowRule {
  static final Source SOURCE =
      new Source() {
        @Override
        public Optional<RowRule> read(Roster roster, Settings settings, List<Notice> notices) {
          return settings.isGiven(RuleOptions.FRIENDS)
              ? Optional.of(new Friends(named(roster, notices)))
              : Optional.empty();
        }

        @Override
        public Optional<RowRule> restore(Roster roster, SavedFields fields) {
          return fields.find("friends", int[][].class).map(Friends::new);
        }
      };

  /** For each row, the others that it names. */
  private final int[][] named;

  private Friends(int[][] named) {
    this.named = named;
  }

  /**
   * Children name those who have left, and themselves, so such a name is skipped and not refused.
   */
  private static int[][] named(Roster roster, List<Notice> notices) {
    int[][] named = new int[roster.size()][];
    List<String> skipped = new ArrayList<>();
    for (int row = 0; row < named.length; row++) {
      Set<Integer> others = new TreeSet<>();
      for (int column : roster.columnsOf(RuleOptions.FRIENDS)) {
        for (String name : roster.items(row, column)) {
          boolean absent = roster.named(name).isEmpty();
          if (absent || roster.named(name).equals(List.of(row))) {
            skipped.add(
                roster.nameOf(row)
                    + " names "
                    + (absent
                        ? Names.quote(name)
                            + (skipped.size() < SHOWN
                                ? " (nearest: " + Names.quote(roster.nearest(name)) + ")"
                                : "")
                        : "themself"));
          } else {
            others.add(roster.rowNamed(name, row, column));
          }
        }
      }
      named[row] = others.stream().mapToInt(other -> other).toArray();
    }
    if (!skipped.isEmpty()) {
      notices.add(
          Notice.note(
                  "Skipped, as no other person on the list: "
                      + Names.first(SHOWN, skipped.size(), skipped::get)
                      + ".")
              .namingPeople());
    }
    return named;
  }

  private static final int SHOWN = 8;

  /** How many of those that the row names share its class. */
  public int friendsWith(int row, int[] labels) {
    int count = 0;
    for (int other : named[row]) {
      count += labels[other] == labels[row] ? 1 : 0;
    }
    return count;
  }

  @Override
  public int[][] partners() {
    int[][] partners = Blocks.setsOfRows(named, named.length);
    Arrays.setAll(partners, row -> ArrayUtils.addAll(named[row], partners[row]));
    return partners;
  }

  @Override
  public Rank rank() {
    return Rank.WISH;
  }

  @Override
  public String name() {
    return "friends";
  }

  @Override
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return new Friendless(named, labels, clusters, rate);
  }

  @Override
  public List<int[]> brokenBy(int[] labels) {
    return IntStream.range(0, named.length)
        .filter(row -> named[row].length > 0 && friendsWith(row, labels) == 0)
        .mapToObj(row -> new int[] {row})
        .toList();
  }

  @Override
  public String evidence(int[] labels) {
    long asked = Arrays.stream(named).filter(others -> others.length > 0).count();
    int without = brokenBy(labels).size();
    return (without == 0 ? "All " : asked - without + " of the ")
        + asked
        + " who name a friend are with one.";
  }

  @Override
  public void save(SavedFields fields) {
    fields.put("friends", named);
  }
}
