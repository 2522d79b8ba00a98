/** The choice among solvers. Not supported API. */
@NullMarked
package fairpareto.internal.plan;

import org.jspecify.annotations.NullMarked;
