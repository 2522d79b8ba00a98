/** Fronts from rounded fractional assignments, with a proven bound. */
@NullMarked
package fairpareto.solve.relax;

import org.jspecify.annotations.NullMarked;
