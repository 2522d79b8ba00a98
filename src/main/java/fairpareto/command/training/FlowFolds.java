package fairpareto.command.training;

import fairpareto.data.table.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.function.Failable;

/**
 * Knowledge Flow builds folds with no full build before them, and does not say that they are folds.
 * A second build in one run of a step shows it, and then the files that the first wrote are put
 * back.
 */
final class FlowFolds {
  /** Only the steps that are running matter. */
  private static final int MOST_STEPS = 8;

  private static final Deque<FlowFolds> RECENT = new ArrayDeque<>();

  private final List<Object> key;

  /** What each file held before the first build; empty if it was not there. */
  private final Map<Path, Optional<byte[]>> before = new LinkedHashMap<>();

  private int[] firstRows = {};
  private boolean folds;

  private FlowFolds(List<Object> key) {
    this.key = key;
  }

  /** The same object for all builds with an equal key. */
  static synchronized FlowFolds of(List<Object> key) {
    for (FlowFolds recent : RECENT) {
      if (recent.key.equals(key)) {
        return recent;
      }
    }
    if (RECENT.size() == MOST_STEPS) {
      RECENT.removeFirst();
    }
    RECENT.addLast(new FlowFolds(key));
    return RECENT.getLast();
  }

  /**
   * Writes unless the rows, by their hashes, show that they are a fold. Returns whether it wrote.
   */
  synchronized boolean writeUnlessFold(int[] rows, List<Path> files, Runnable writing) {
    // Folds differ in their rows, and in size by one at most.
    folds |=
        firstRows.length > 0
            && Math.abs(rows.length - firstRows.length) <= 1
            && !Arrays.equals(rows, firstRows);
    if (folds) {
      before.forEach(
          (file, old) ->
              old.ifPresentOrElse(
                  bytes -> WholeFile.write(file, output -> output.write(bytes)),
                  () -> Failable.run(() -> Files.deleteIfExists(file))));
      before.clear();
      return false;
    }
    for (Path file : files) {
      before.put(
          file,
          Optional.of(file).filter(Files::exists).map(Failable.asFunction(Files::readAllBytes)));
    }
    firstRows = rows;
    writing.run();
    return true;
  }
}
