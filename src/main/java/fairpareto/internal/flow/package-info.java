/** The polynomial algorithms. Not supported API. */
@NullMarked
package fairpareto.internal.flow;

import org.jspecify.annotations.NullMarked;
