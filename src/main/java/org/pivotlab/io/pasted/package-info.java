/** Turns text as a book or a web page prints it into plain algebra. Read CopiedAlgebra first. */
@Internal
package org.pivotlab.io.pasted;

import org.pivotlab.annotation.Internal;
