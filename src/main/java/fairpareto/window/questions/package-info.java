/** The first questions about some data, each with a proposed answer. */
@NullMarked
package fairpareto.window.questions;

import org.jspecify.annotations.NullMarked;
