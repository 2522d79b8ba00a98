/**
 * Fairness levels as linear constraints, and the bounds that their prices prove. Not supported API.
 */
@NullMarked
package fairpareto.internal.linear;

import org.jspecify.annotations.NullMarked;
