package fairpareto.data.table;

import fairpareto.data.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The value of {@code -missing}, such as {@code s,Exempt,income=99999999}. The data keeps these
 * values, so that they are written out again; they count as missing wherever it is measured.
 */
public record MissingValues(String list) {
  public static final MissingValues NONE = new MissingValues("");

  /** What means missing in one column. */
  public record Marks(Set<String> texts, Set<Double> numbers) {
    boolean has(String cell) {
      return !texts.isEmpty() && texts.contains(Names.tidy(cell));
    }

    /** The value, or NaN if it is one of the marks. */
    public double apply(Attribute attribute, double value) {
      boolean marked =
          !texts.isEmpty()
              && !Double.isNaN(value)
              && (attribute.isNumeric()
                  ? numbers.contains(value + 0.0)
                  : !attribute.isRelationValued() && has(attribute.value((int) value)));
      return marked ? Double.NaN : value;
    }
  }

  /** The column is -1 for a value that holds in all. */
  private record Entry(int column, String value) {}

  public MissingValues and(String more) {
    return new MissingValues(Names.joinLists(list, more));
  }

  /** For each column. */
  public List<Marks> marks(Instances header) {
    return marks(AttributeList.namesOf(header), AttributeList.aliasesOf(header));
  }

  List<Marks> marks(List<String> names, List<String> aliases) {
    List<Entry> entries = entries(names, aliases);
    return IntStream.range(0, names.size())
        .mapToObj(
            column -> {
              Set<String> texts =
                  entries.stream()
                      .filter(entry -> entry.column() < 0 || entry.column() == column)
                      .map(Entry::value)
                      .collect(Collectors.toSet());
              return new Marks(
                  texts,
                  texts.stream()
                      .map(text -> Cells.number(text, NumberStyle.POINT) + 0.0)
                      .collect(Collectors.toSet()));
            })
        .toList();
  }

  /** A name may hold commas, and a name or a value equals signs, as in {@code pay=<=50K}. */
  private List<Entry> entries(List<String> names, List<String> aliases) {
    Function<String, Optional<Entry>> ofColumn =
        item ->
            IntStream.range(1, item.length())
                .filter(at -> item.charAt(at) == '=' && item.indexOf(',', at) < 0)
                .mapToObj(
                    at ->
                        new Entry(
                            AttributeList.find(item.substring(0, at), names, aliases),
                            Names.tidy(item.substring(at + 1))))
                .filter(entry -> entry.column() >= 0)
                .findFirst();
    return AttributeList.items(list, item -> ofColumn.apply(item).isPresent()).stream()
        .filter(StringUtils::isNotBlank)
        .map(item -> ofColumn.apply(item).orElse(new Entry(-1, Names.tidy(item))))
        .toList();
  }

  /** The entries that look like {@code column=value}, but name no column. */
  public List<String> unknownColumns(Instances header) {
    if (list.isBlank()) {
      return List.of();
    }
    return entries(AttributeList.namesOf(header), AttributeList.aliasesOf(header)).stream()
        .filter(entry -> entry.column() < 0 && entry.value().matches(".*[^<>=]=.+"))
        .map(Entry::value)
        .toList();
  }

  /** The rows as they are measured. Those given are left as they are. */
  public Instances mask(Instances data) {
    if (list.isBlank()) {
      return data;
    }
    List<Marks> marks = marks(data);
    Instances masked = new Instances(data);
    for (Instance row : masked) {
      for (int column = 0; column < marks.size(); column++) {
        if (!row.isMissing(column)
            && Double.isNaN(marks.get(column).apply(data.attribute(column), row.value(column)))) {
          row.setMissing(column);
        }
      }
    }
    return masked;
  }
}
