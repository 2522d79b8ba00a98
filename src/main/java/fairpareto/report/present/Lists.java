package fairpareto.report.present;

import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.rules.Friends;
import fairpareto.data.rules.Roster;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.TableWriter;
import fairpareto.data.table.WholeFile;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import fairpareto.model.TrainingData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * Who is in each cluster, by name: the lists that a teacher prints. Unlike the page, they hold
 * people.
 */
public final class Lists {
  /** About so many letters fit across a printed page. */
  private static final int LETTERS_ACROSS = 96;

  private static final String PINNED = "pinned";
  private static final String NO_FRIEND = "no friend";

  /** One person, with what is special about their place, such as "moved from Ash". */
  public record Person(int row, String name, int cluster, List<String> marks) {
    public boolean isPinned() {
      return marks.contains(PINNED);
    }

    public boolean hasNoFriend() {
      return marks.contains(NO_FRIEND);
    }

    public String text() {
      return name + (marks.isEmpty() ? "" : " (" + String.join("; ", marks) + ")");
    }
  }

  /** One cluster's people in the order of their names, and its counts. */
  private record Column(String name, List<Person> people, List<String> counts) {}

  private Lists() {}

  /** Gives each training row, with its marks, under these labels. */
  public static IntFunction<Person> people(Model model, int[] labels, int[] before) {
    TrainingData training = model.training();
    Roster roster = training.roster();
    BitSet friendless = new BitSet();
    training
        .rules()
        .find(Friends.class)
        .ifPresent(friends -> friends.brokenBy(labels).forEach(rows -> friendless.set(rows[0])));
    return row -> {
      List<String> marks = new ArrayList<>();
      if (training.isNew(row)) {
        marks.add("new");
      } else if (before[row] != labels[row]) {
        marks.add("moved from " + model.names().heading(before[row]));
      }
      if (training.settings().isGiven(RuleOptions.ALLOW)
          && training.costing().onlyCluster(row).isPresent()) {
        marks.add(PINNED);
      }
      if (friendless.get(row)) {
        marks.add(NO_FRIEND);
      }
      return new Person(row, roster.plainName(row), labels[row], marks);
    };
  }

  /**
   * Each training row's cluster before: as given, or in the clustering that the result is compared
   * with.
   */
  public static int[] before(Fit fit) {
    return fit.match(
        front -> front.model().job().baseline(front.model()).labels(),
        split ->
            split.model().training().given().map(GivenClusters::labels).orElseGet(split::labels));
  }

  /** As a page to print, or as a workbook with one cluster to a column. */
  public static void write(Fit fit, Path file, String extension) {
    List<Column> columns = columns(fit);
    if (extension.equals("xlsx")) {
      TableWriter.write(table(columns), file, extension);
      return;
    }
    String html =
        Templates.fill(
            "lists.html",
            Map.of(
                "title",
                AttributeList.dataName(fit.model().data()),
                "across",
                across(columns),
                "lists",
                columns.stream()
                    .map(
                        column ->
                            Map.of(
                                "name",
                                column.name,
                                "counts",
                                column.counts,
                                "people",
                                column.people.stream()
                                    .map(
                                        person ->
                                            Map.of(
                                                "name",
                                                Templates.text(person.name),
                                                "marks",
                                                person.marks))
                                    .toList()))
                    .toList()));
    WholeFile.write(file, output -> output.write(html.getBytes(StandardCharsets.UTF_8)));
  }

  /** So many lists stand side by side on A4, where nearly every name keeps to one line. */
  private static int across(List<Column> columns) {
    int[] lengths =
        columns.stream()
            .flatMap(column -> column.people.stream())
            .mapToInt(person -> person.name.length())
            .sorted()
            .toArray();
    int fit = Math.max(2, LETTERS_ACROSS / (lengths[lengths.length * 9 / 10] + 6));
    return Math.min(fit, columns.size() <= 4 ? columns.size() : columns.size() <= 6 ? 3 : 4);
  }

  private static List<Column> columns(Fit fit) {
    Model model = fit.model();
    int[] labels = fit.labels();
    Collator alphabet = Collator.getInstance(Locale.ROOT);
    // Rows that have only numbers for names stay in their order.
    Comparator<Person> order =
        model.training().roster().hasNames()
            ? Comparator.comparing(Person::name, alphabet)
            : Comparator.comparingInt(Person::row);
    Map<Integer, List<Person>> byCluster =
        IntStream.range(0, labels.length)
            .mapToObj(people(model, labels, before(fit)))
            .sorted(order)
            .collect(Collectors.groupingBy(Person::cluster));
    List<LabelledValues> groups = model.groups().byAttribute(model.training().masked());
    List<String> attributes = model.groups().attributeNames(model.data());
    return IntStream.range(0, model.clusters())
        .mapToObj(
            cluster -> {
              List<Person> people = byCluster.getOrDefault(cluster, List.of());
              return new Column(
                  model.names().heading(cluster),
                  people,
                  Stream.concat(
                          Stream.of(people.size() + (people.size() == 1 ? " person" : " people")),
                          IntStream.range(0, groups.size())
                              .mapToObj(
                                  index ->
                                      attributes.get(index)
                                          + ": "
                                          + counts(groups.get(index), people)))
                      .toList());
            })
        .toList();
  }

  /** Such as "14 F, 16 M". */
  private static String counts(LabelledValues column, List<Person> people) {
    return IntStream.range(0, column.labels().size())
        .mapToObj(
            label ->
                people.stream().filter(person -> column.labelOfRow()[person.row] == label).count()
                    + " "
                    + column.labels().get(label))
        .collect(Collectors.joining(", "));
  }

  private static Instances table(List<Column> columns) {
    int longest = columns.stream().mapToInt(column -> column.people.size()).max().orElseThrow();
    Instances table =
        new Instances(
            "lists",
            new ArrayList<>(
                columns.stream().map(column -> new Attribute(column.name, true)).toList()),
            0);
    for (int line = 0; line <= longest + columns.get(0).counts.size(); line++) {
      double[] cells = new double[columns.size()];
      for (int index = 0; index < cells.length; index++) {
        Column column = columns.get(index);
        cells[index] =
            line < column.people.size()
                ? table.attribute(index).addStringValue(column.people.get(line).text())
                : line > longest
                    ? table.attribute(index).addStringValue(column.counts.get(line - longest - 1))
                    : Double.NaN;
      }
      table.add(new DenseInstance(1, cells));
    }
    return table;
  }
}
