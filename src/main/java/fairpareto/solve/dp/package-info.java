/** The paper's dynamic program. */
@NullMarked
package fairpareto.solve.dp;

import org.jspecify.annotations.NullMarked;
