/** What the user is told beside a result, and the changes of settings that are suggested. */
@NullMarked
package fairpareto.data.notice;

import org.jspecify.annotations.NullMarked;
