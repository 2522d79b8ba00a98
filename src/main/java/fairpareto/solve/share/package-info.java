/** Clusters that share a center. */
@NullMarked
package fairpareto.solve.share;

import org.jspecify.annotations.NullMarked;
