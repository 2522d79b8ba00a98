/** The paper's repeated FCBC. */
@NullMarked
package fairpareto.solve.fcbc;

import org.jspecify.annotations.NullMarked;
