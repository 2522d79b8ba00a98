/** The built-in fairness objectives. */
@NullMarked
package fairpareto.objective;

import org.jspecify.annotations.NullMarked;
