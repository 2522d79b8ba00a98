/** The facts about one point of a front, computed once, as plain values. */
@NullMarked
package fairpareto.explain;

import org.jspecify.annotations.NullMarked;
