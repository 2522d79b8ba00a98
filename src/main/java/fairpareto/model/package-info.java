/** Training, the fitted model, placing rows, and the saved format. */
@NullMarked
package fairpareto.model;

import org.jspecify.annotations.NullMarked;
