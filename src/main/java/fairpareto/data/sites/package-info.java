/** Real places, and what each row costs at a cluster or whether it may go there. */
@NullMarked
package fairpareto.data.sites;

import org.jspecify.annotations.NullMarked;
