/** The fitted model, what is derived from it, and its saved form. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.model;

import org.jspecify.annotations.NullMarked;
