/** Fronts from rounded fractional assignments, with a proven bound. Not supported API. */
@NullMarked
package fairpareto.internal.relax;

import org.jspecify.annotations.NullMarked;
