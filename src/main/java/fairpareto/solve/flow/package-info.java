/** The polynomial algorithms. */
@NullMarked
package fairpareto.solve.flow;

import org.jspecify.annotations.NullMarked;
