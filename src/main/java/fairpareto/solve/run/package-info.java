/** Work budgets, threads, interrupts and memory checks. */
@NullMarked
package fairpareto.solve.run;

import org.jspecify.annotations.NullMarked;
