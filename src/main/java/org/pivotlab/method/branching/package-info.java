/** Branch and bound. Read BranchingAlgorithm first, and then Search, which holds the tree. */
@Internal
package org.pivotlab.method.branching;

import org.pivotlab.annotation.Internal;
