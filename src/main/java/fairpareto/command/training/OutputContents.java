package fairpareto.command.training;

import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.table.TableWriter;
import fairpareto.model.FrontFit;
import fairpareto.report.chart.ChartFile;
import fairpareto.report.present.Lists;
import fairpareto.report.present.Page;
import fairpareto.report.present.ParetoSet;
import fairpareto.report.present.Reproduction;
import fairpareto.report.present.RuleQuery;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import weka.core.Instances;

/** What each {@code -out} option writes. */
final class OutputContents {
  /** Writes one file. */
  @FunctionalInterface
  private interface Content {
    void write(Outputs.Result result, Path file, String extension);
  }

  private static final Map<Setting<String>, Content> OF_OPTION =
      Map.of(
          FileOptions.FRONT_OUT,
          table(result -> ParetoSet.of(result.fit())),
          FileOptions.ASSIGNMENTS_OUT,
          table(result -> Tables.assignments(result.fit(), result.rows(), result.placed().get())),
          FileOptions.LISTS_OUT,
          (result, file, extension) -> Lists.write(result.fit(), file, extension),
          FileOptions.CENTERS_OUT,
          table(result -> Tables.centers(result.fit())),
          FileOptions.RULE_OUT,
          OutputContents::writeRule,
          FileOptions.COMPARE_OUT,
          table(result -> Tables.comparison(front(result).model())),
          FileOptions.PLOT_OUT,
          (result, file, extension) ->
              ChartFile.write(front(result).selected(), false, List.of(), file, extension),
          FileOptions.REPORT_OUT,
          (result, file, extension) ->
              Page.write(
                  result.fit(),
                  result.test(),
                  Reproduction.command(result.fit(), List.of(), result.source()),
                  file));

  private OutputContents() {}

  static void write(Setting<String> option, Outputs.Result result, Path file, String extension) {
    Objects.requireNonNull(OF_OPTION.get(option), option.name()).write(result, file, extension);
  }

  private static void writeRule(Outputs.Result result, Path file, String extension) {
    RuleTable.write(result.fit(), file, extension);
    RuleQuery.sizeWarning(result.fit().model().space())
        .filter(any -> extension.equals("sql"))
        .ifPresent(System.err::println);
  }

  private static Content table(Function<Outputs.Result, Instances> table) {
    return (result, file, extension) -> TableWriter.write(table.apply(result), file, extension);
  }

  /** The settings' check has refused the option for any other result. */
  private static FrontFit front(Outputs.Result result) {
    return result.fit().asFront().orElseThrow();
  }
}
