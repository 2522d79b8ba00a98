/** Clusters that share a center. Not supported API. */
@NullMarked
package fairpareto.internal.share;

import org.jspecify.annotations.NullMarked;
