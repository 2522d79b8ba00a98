/** The linked views of a front. */
@NullMarked
package fairpareto.panel;

import org.jspecify.annotations.NullMarked;
