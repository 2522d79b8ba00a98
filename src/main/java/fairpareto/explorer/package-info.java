/** The hooks in the Explorer's Cluster tab. */
@NullMarked
package fairpareto.explorer;

import org.jspecify.annotations.NullMarked;
