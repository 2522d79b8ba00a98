package fairpareto.model;

import fairpareto.Problem;
import fairpareto.text.Notice;
import java.util.List;

/**
 * Rows that were given their clusters.
 *
 * @param groups each row's group, or {@link Problem#NO_GROUP}
 * @param training whether they are the training rows, in their order
 */
public record Placed(int[] labels, int[] groups, boolean training, List<Notice> warnings) {}
