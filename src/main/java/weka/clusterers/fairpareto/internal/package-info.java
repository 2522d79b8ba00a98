/** Joins the options, the data and the solvers into a fitted model. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal;

import org.jspecify.annotations.NullMarked;
