/** The panel that shows a front. */
@NullMarked
package weka.gui.fairpareto;

import org.jspecify.annotations.NullMarked;
