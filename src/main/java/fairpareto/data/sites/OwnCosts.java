package fairpareto.data.sites;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.rules.Roster;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Reads what a row's own cells say of each cluster: its cost there from {@code -costs} or {@code
 * -choices}, and whether {@code -allow} closes it.
 */
public final class OwnCosts {
  /** What a row gives if it has no such cells. */
  public static final double[] NONE = {};

  private final Instances header;
  private final List<MissingValues.Marks> marks;
  private final List<String> clusters;
  private final Roster roster;

  /** One for each cluster, or none. */
  private final int[] costColumns;

  private final int[] choiceColumns;

  /** It is -1 if there is none. */
  private final int allowColumn;

  private final Map<String, Integer> clusterOfName = new HashMap<>();

  /**
   * Prepares to read rows of this header. It may lack the column of {@code -allow}.
   *
   * @param trained the training data's header, whose columns the roles are of
   * @param clusters as the cells name them
   */
  public OwnCosts(
      Instances header,
      MissingValues missing,
      Instances trained,
      ColumnRoles roles,
      Settings settings,
      List<String> clusters) {
    this.header = header;
    this.clusters = clusters;
    marks = missing.marks(header);
    roster = new Roster(header, ColumnRoles.asTyped(settings, header));
    IntUnaryOperator find =
        column ->
            AttributeList.find(
                trained.attribute(column).name(),
                AttributeList.namesOf(header),
                AttributeList.aliasesOf(header));
    IntUnaryOperator require =
        column -> {
          Require.that(
              find.applyAsInt(column) >= 0,
              "The data to be clustered has no column %s. Add it, as it says what a row costs.",
              Names.quote(trained.attribute(column).name()));
          return find.applyAsInt(column);
        };
    costColumns =
        Arrays.stream(bySite(trained, roles.of(SiteOptions.COSTS))).map(require).toArray();
    choiceColumns = Arrays.stream(roles.of(SiteOptions.CHOICES)).map(require).toArray();
    allowColumn = Arrays.stream(roles.of(RuleOptions.ALLOW)).map(find).findFirst().orElse(-1);
  }

  private int[] bySite(Instances trained, int[] columns) {
    int[] ofSite = new int[columns.length == 0 ? 0 : clusters.size()];
    Arrays.fill(ofSite, -1);
    for (int column : columns) {
      String name = trained.attribute(column).name();
      int site = GivenClusters.find(name, clusters);
      if (site < 0) {
        throw new FairParetoException(
            "-costs names the column "
                + Names.quote(name)
                + ", and no site has that name. The nearest is "
                + Names.quote(Names.nearest(name, clusters.stream()))
                + ". Rename it, or leave it out of -costs.");
      }
      ofSite[site] = column;
    }
    int lacking = ArrayUtils.indexOf(ofSite, -1);
    Require.that(
        lacking < 0,
        "The site %s has no column among -costs. Add one of that name, or remove the site.",
        lacking < 0 ? "" : Names.quote(clusters.get(lacking)));
    return ofSite;
  }

  public String nameOf(Instance row, int position) {
    return roster.nameOf(row, position);
  }

  /**
   * For each cluster: the row's cost, or 0 if no cell gives one, and infinite where it may not go.
   */
  public double[] of(Instance row, int position) {
    if (costColumns.length + choiceColumns.length == 0 && allowColumn < 0) {
      return NONE;
    }
    double[] costs = new double[clusters.size()];
    Arrays.fill(costs, 2.0 * choiceColumns.length);
    for (int site = 0; site < costColumns.length; site++) {
      Cell cell = cell(row, costColumns[site]);
      costs[site] = cell.saysNothing() ? Double.POSITIVE_INFINITY : cell.number();
      if (!(costs[site] >= 0)) {
        throw roster.refusal(
            cell.text(),
            position,
            costColumns[site],
            "which is no cost. Give 0 or more, or a blank if the row cannot go there.");
      }
    }
    for (int rank = choiceColumns.length - 1; rank >= 0; rank--) {
      for (int site : named(row, position, choiceColumns[rank])) {
        costs[site] = rank;
      }
    }
    int[] allowed = allowColumn < 0 ? new int[0] : named(row, position, allowColumn);
    for (int site = 0; allowed.length > 0 && site < costs.length; site++) {
      costs[site] = ArrayUtils.contains(allowed, site) ? costs[site] : Double.POSITIVE_INFINITY;
    }
    return costs;
  }

  private Cell cell(Instance row, int column) {
    return new Cell(
        header.attribute(column),
        marks.get(column).apply(header.attribute(column), row.value(column)));
  }

  /** The clusters that a cell names, with ; between. */
  private int[] named(Instance row, int position, int column) {
    return Arrays.stream(StringUtils.split(cell(row, column).text(), ';'))
        .map(Names::tidy)
        .filter(name -> !name.isEmpty() && (clusterOf(name) >= 0 || !Roster.isMark(name)))
        .mapToInt(
            name -> {
              if (clusterOf(name) < 0) {
                throw roster.refusal(
                    name,
                    position,
                    column,
                    "and no cluster has that name. The nearest is "
                        + Names.quote(Names.nearest(name, clusters.stream()))
                        + ". Correct it"
                        + (name.contains(",") ? ", and put ; between names." : "."));
              }
              return clusterOf(name);
            })
        .toArray();
  }

  /** A cluster without a name of its own is known by its number too. */
  private int clusterOf(String name) {
    return clusterOfName.computeIfAbsent(
        name,
        text -> {
          int cluster = GivenClusters.find(text, clusters);
          return cluster >= 0 ? cluster : clusters.indexOf("cluster" + text);
        });
  }
}
