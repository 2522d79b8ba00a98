package fairpareto.present;

import fairpareto.Progress;
import fairpareto.model.Fit;
import fairpareto.model.Trainer;
import fairpareto.settings.Settings;
import fairpareto.text.Notice;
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

  public static Fit run(Settings settings, Instances data) {
    Outputs outputs = new Outputs(settings);
    outputs.check(Map.of(), Map.of());
    outputs.refuseDataFiles(data);
    Fit fit = Trainer.fit(settings, data, Progress.SILENT);
    if (outputs.isEmpty()) {
      return fit;
    }
    WholeBuild build =
        new WholeBuild(
            settings.write(),
            data.relationName(),
            data.stream().mapToInt(row -> Arrays.hashCode(row.toDoubleArray())).toArray());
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
