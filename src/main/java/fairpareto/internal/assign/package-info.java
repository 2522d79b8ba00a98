/** Cheapest assignments for given counts. Not supported API. */
@NullMarked
package fairpareto.internal.assign;

import org.jspecify.annotations.NullMarked;
