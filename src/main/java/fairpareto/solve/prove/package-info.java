/** Narrows proven gaps, by bounds that know that a cluster holds whole rows or none. */
@NullMarked
package fairpareto.solve.prove;

import org.jspecify.annotations.NullMarked;
