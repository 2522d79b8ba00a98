package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** An option's list of {@code column=value}, where a name or a value may itself hold commas. */
public final class ColumnEntries {
  private ColumnEntries() {}

  /** Each column's value, in the order given. Of two for one column, the later counts. */
  public static Map<Integer, String> parse(
      Setting<String> setting, List<String> pieces, List<String> names, List<String> aliases) {
    Map<Integer, String> values = new LinkedHashMap<>();
    int[] columns = {};
    for (int next = 0; next < pieces.size(); next++) {
      String rest = String.join(",", pieces.subList(next, pieces.size()));
      int end = endOfName(rest, names, aliases);
      String piece = pieces.get(next);
      if (end >= 0) {
        columns = AttributeList.resolve(setting.option(), rest.substring(0, end), names, aliases);
        next += StringUtils.countMatches(rest.substring(0, end), ',');
        String value = StringUtils.substringBefore(rest.substring(end + 1), ',');
        Arrays.stream(columns).forEach(column -> values.put(column, value));
      } else if (columns.length > 0 && !piece.contains("=")) {
        Arrays.stream(columns).forEach(column -> values.merge(column, "," + piece, String::concat));
      } else {
        throw new FairParetoException(
            setting.option()
                + " has "
                + Names.quote(piece)
                + ", which does not start with a column and =. Choose from "
                + Names.list(names)
                + ".");
      }
    }
    return values;
  }

  public static List<String> pieces(String list) {
    return list.isBlank() ? List.of() : List.of(list.split(",", -1));
  }

  /** The first equals sign that has a column, or a range of them, before it; or -1. */
  private static int endOfName(String text, List<String> names, List<String> aliases) {
    for (int end = text.indexOf('='); end >= 0; end = text.indexOf('=', end + 1)) {
      String name = text.substring(0, end);
      if (AttributeList.find(name, names, aliases) >= 0 || AttributeList.isPosition(name)) {
        return end;
      }
    }
    return -1;
  }
}
