/**
 * The vocabulary of the cost-fairness trade-off, and {@link fairpareto.FairPareto}, which solves it
 * without Weka.
 */
@NullMarked
package fairpareto;

import org.jspecify.annotations.NullMarked;
