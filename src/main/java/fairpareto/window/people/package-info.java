/**
 * The views that name the rows: a table of them all, and the classes as lists that can be changed
 * by hand.
 */
@NullMarked
package fairpareto.window.people;

import org.jspecify.annotations.NullMarked;
