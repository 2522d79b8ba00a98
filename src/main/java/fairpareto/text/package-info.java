/** Names, numbers and tables as text, the same in every locale. */
@NullMarked
package fairpareto.text;

import org.jspecify.annotations.NullMarked;
