/** What solvers are given, what they find, and how that becomes a front. Not supported API. */
@NullMarked
package fairpareto.internal.front;

import org.jspecify.annotations.NullMarked;
