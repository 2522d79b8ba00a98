/** Fairness levels as linear constraints, and the bounds that their prices prove. */
@NullMarked
package fairpareto.solve.linear;

import org.jspecify.annotations.NullMarked;
