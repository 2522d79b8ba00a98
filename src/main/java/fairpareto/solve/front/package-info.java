/** What solvers are given, what they find, and how that becomes a front. */
@NullMarked
package fairpareto.solve.front;

import org.jspecify.annotations.NullMarked;
