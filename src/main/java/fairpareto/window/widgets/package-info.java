/** Small Swing parts that know nothing of clusters. */
@NullMarked
package fairpareto.window.widgets;

import org.jspecify.annotations.NullMarked;
