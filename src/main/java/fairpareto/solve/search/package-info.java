/** Branch and bound over patterns. */
@NullMarked
package fairpareto.solve.search;

import org.jspecify.annotations.NullMarked;
