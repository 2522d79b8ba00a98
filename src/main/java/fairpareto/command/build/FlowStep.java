package fairpareto.command.build;

import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weka.core.Environment;

/**
 * Tells the builds of one run of a Knowledge Flow step. For each run the step gives a template its
 * environment, and then serializes a copy for each batch. So the template takes a new ID, and its
 * copies inherit it.
 *
 * @param inherited the ID of the template that this is a copy of; empty if there is none
 * @param own the ID that copies of this one inherit
 */
public record FlowStep(@Nullable Environment environment, String inherited, String own) {
  public static final FlowStep NONE = copyOf("");

  public static FlowStep copyOf(String template) {
    return new FlowStep(null, template, "");
  }

  /**
   * What the builds of one run of a flow share; empty outside a flow. A wrapper passes no
   * environment on, but each run has pools of threads of its own.
   */
  String run() {
    boolean wrapped =
        inherited.isEmpty()
            && StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(
                            frame -> frame.getClassName().startsWith("weka.knowledgeflow.")));
    return wrapped
        ? StringUtils.substringBefore(Thread.currentThread().getName(), "-thread-")
        : inherited;
  }

  public FlowStep in(Environment given) {
    return new FlowStep(given, inherited, UUID.randomUUID().toString());
  }
}
