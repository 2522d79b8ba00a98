/** The choice among solvers. */
@NullMarked
package fairpareto.solve.plan;

import org.jspecify.annotations.NullMarked;
