/** The chart of a front, which needs no display. Not supported API. */
@NullMarked
package weka.gui.fairpareto.internal.chart;

import org.jspecify.annotations.NullMarked;
