/** Cheapest assignments for given counts. */
@NullMarked
package fairpareto.solve.assign;

import org.jspecify.annotations.NullMarked;
