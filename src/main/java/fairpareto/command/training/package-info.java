/** A build that Weka asks for, and the files that it may write. */
@NullMarked
package fairpareto.command.training;

import org.jspecify.annotations.NullMarked;
