/** The tests that an auditor would hold a clustering to. */
@NullMarked
package fairpareto.model.audit;

import org.jspecify.annotations.NullMarked;
