package fairpareto.command.training;

import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.Variables;
import fairpareto.model.Fit;
import fairpareto.model.Trainer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * A build that Weka asks for, with the files of the {@code -out} options. Weka does not say where
 * the rows came from, or whether they are all of them, so the files are guarded here.
 */
public final class WekaBuild {
  /** The last build on each thread that wrote files. Weka builds splits and folds after it. */
  private static final ThreadLocal<@Nullable WholeBuild> LAST = new ThreadLocal<>();

  private record WholeBuild(List<String> options, String relation, int[] rowHashes) {}

  private WekaBuild() {}

  public static Fit run(Settings given, Instances data, FlowStep step) {
    Settings settings = Variables.expand(given, step.environment());
    Fit fit = trainAndWrite(settings, data, step);
    for (String note : IdleOptions.inWeka(settings)) {
      fit = fit.noting(Notice.note(note));
    }
    return fit;
  }

  private static Fit trainAndWrite(Settings settings, Instances data, FlowStep step) {
    Outputs outputs = new Outputs(settings);
    outputs.checkFiles(Map.of(), Map.of());
    outputs.refuseDataFiles(data);
    outputs.checkFeatures(data);
    Fit fit = Trainer.fit(settings, new Instances(data), Progress.SILENT);
    if (outputs.isEmpty()) {
      return fit;
    }
    int[] rowHashes = data.stream().mapToInt(row -> Arrays.hashCode(row.toDoubleArray())).toArray();
    String flowRun = step.run();
    if (!flowRun.isEmpty()) {
      boolean written =
          FlowFolds.of(List.of(flowRun, settings.write(), data.relationName()))
              .writeUnlessFold(
                  rowHashes, outputs.paths(), () -> outputs.write(Outputs.Result.of(fit)));
      return written
          ? fit
          : fit.noting(
              Notice.warning(
                  "No -out file is written, as this flow builds on folds of the data, and the files"
                      + " are as they were before it. Give the step the whole data, as a"
                      + " TrainingSetMaker does."));
    }
    WholeBuild build = new WholeBuild(settings.write(), data.relationName(), rowHashes);
    WholeBuild last = LAST.get();
    if (last != null && isSplitOf(build, last)) {
      return fit.noting(
          Notice.note(
              "No -out file was written, as these rows are a split or a fold of the data that the"
                  + " files were just written for."));
    }
    outputs.write(Outputs.Result.of(fit));
    LAST.set(build);
    return fit;
  }

  /** Weka shuffles before it splits. A caller's own subset keeps its order, and gets its files. */
  private static boolean isSplitOf(WholeBuild part, WholeBuild whole) {
    if (!part.options().equals(whole.options())
        || !part.relation().equals(whole.relation())
        || part.rowHashes().length >= whole.rowHashes().length) {
      return false;
    }
    int inOrder = 0;
    for (int hash : whole.rowHashes()) {
      inOrder += inOrder < part.rowHashes().length && part.rowHashes()[inOrder] == hash ? 1 : 0;
    }
    int[] known = Arrays.stream(whole.rowHashes()).sorted().toArray();
    // A wrapper's filter is fitted to each part anew, so there the values differ.
    return inOrder < part.rowHashes().length
        && (part.relation().contains("weka.filters.")
            || Arrays.stream(part.rowHashes())
                .allMatch(hash -> Arrays.binarySearch(known, hash) >= 0));
  }
}
