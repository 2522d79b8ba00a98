/** The command lines of the clusterer and the filters. */
@NullMarked
package fairpareto.cli;

import org.jspecify.annotations.NullMarked;
