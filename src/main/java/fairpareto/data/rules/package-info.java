/** The rules on rows that columns of the data give, such as who must share a cluster. */
@NullMarked
package fairpareto.data.rules;

import org.jspecify.annotations.NullMarked;
