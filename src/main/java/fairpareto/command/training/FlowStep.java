package fairpareto.command.training;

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
 * @param forCopies the ID that copies of this one inherit
 */
public record FlowStep(
    @Nullable Environment environment, boolean isCopy, String inherited, String forCopies) {
  public static final FlowStep NONE = new FlowStep(null, false, "", "");

  public static FlowStep copyOf(String template) {
    return new FlowStep(null, true, template, "");
  }

  /**
   * What the builds of one run of a flow share; empty outside a flow. A wrapper passes no
   * environment on, but a flow builds copies of it, in a pool of threads that is new for each run.
   */
  String run() {
    String thread = Thread.currentThread().getName();
    boolean wrapped = isCopy && inherited.isEmpty() && thread.matches("pool-\\d+-thread-\\d+");
    return wrapped ? StringUtils.substringBefore(thread, "-thread-") : inherited;
  }

  public FlowStep in(Environment given) {
    return new FlowStep(given, isCopy, inherited, UUID.randomUUID().toString());
  }
}
