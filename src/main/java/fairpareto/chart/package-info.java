/** The chart of a front, which needs no display. */
@NullMarked
package fairpareto.chart;

import org.jspecify.annotations.NullMarked;
