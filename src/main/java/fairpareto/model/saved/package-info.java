/** A model as the plain data of a model file, and the migrations from earlier formats. */
@NullMarked
package fairpareto.model.saved;

import org.jspecify.annotations.NullMarked;
