/** The paper's dynamic program. Not supported API. */
@NullMarked
package fairpareto.internal.dp;

import org.jspecify.annotations.NullMarked;
