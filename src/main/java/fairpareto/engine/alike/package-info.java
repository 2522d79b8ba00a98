/** Clusters that resemble each other, with every label spread evenly and pairs kept. */
@NullMarked
package fairpareto.engine.alike;

import org.jspecify.annotations.NullMarked;
