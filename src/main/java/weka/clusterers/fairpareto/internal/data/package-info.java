/** From Weka's rows to groups, features, centers and costs. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.data;

import org.jspecify.annotations.NullMarked;
