/** Names, numbers and tables as text, the same in every locale. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.text;

import org.jspecify.annotations.NullMarked;
