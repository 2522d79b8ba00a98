/**
 * What a column's cells mean. Each kind guesses its columns, parses them, and prints its values.
 */
@NullMarked
package fairpareto.data.kinds;

import org.jspecify.annotations.NullMarked;
