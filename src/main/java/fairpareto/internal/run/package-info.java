/** Work budgets, threads, interrupts and memory checks. Not supported API. */
@NullMarked
package fairpareto.internal.run;

import org.jspecify.annotations.NullMarked;
