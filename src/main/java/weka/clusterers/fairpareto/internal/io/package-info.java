/** Reading files as people save them, and writing them whole or not at all. Not supported API. */
@NullMarked
package weka.clusterers.fairpareto.internal.io;

import org.jspecify.annotations.NullMarked;
