/** Holds the one class whose name saved filters contain. */
@NullMarked
package weka.clusterers.fairpareto.internal;

import org.jspecify.annotations.NullMarked;
