/** Branch and bound over patterns. Not supported API. */
@NullMarked
package fairpareto.internal.search;

import org.jspecify.annotations.NullMarked;
