/** The parts of the panel, and the Explorer's hooks. Not supported API. */
@NullMarked
package weka.gui.fairpareto.internal;

import org.jspecify.annotations.NullMarked;
