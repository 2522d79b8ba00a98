package fairpareto.data.settings;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.List;

/** The value of {@code -tests}: the tests that a result is held to. */
public record TestsOption(boolean shares, boolean fourFifths) {
  /** Without a list, the shares are tested where the objective has some. */
  static TestsOption parse(String list, Fairness fairness) {
    if (list.isBlank()) {
      return new TestsOption(fairness.usesBounds(), true);
    }
    List<String> names = Arrays.stream(list.split(",", -1)).map(Names::key).toList();
    Require.that(
        List.of("shares", "four-fifths").containsAll(names),
        "-tests is %s. Give shares, four-fifths, or both with a comma between.",
        Names.quote(list));
    return new TestsOption(names.contains("shares"), names.contains("four-fifths"));
  }
}
