/** The options, and the small languages of their values. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.options;

import org.jspecify.annotations.NullMarked;
