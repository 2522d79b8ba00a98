/** The paper's repeated FCBC. Not supported API. */
@NullMarked
package fairpareto.internal.fcbc;

import org.jspecify.annotations.NullMarked;
