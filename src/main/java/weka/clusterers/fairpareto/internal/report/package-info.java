/** A model in words. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.report;

import org.jspecify.annotations.NullMarked;
