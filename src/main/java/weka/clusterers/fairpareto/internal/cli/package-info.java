/** The command lines of the clusterer and the filters. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.cli;

import org.jspecify.annotations.NullMarked;
