/**
 * What the integer methods share with the simplex methods below them and the views above them. A Relaxation is a
 * solved node from which its children can be solved; TreeState and CutState are what the views read.
 */
@Internal
package org.pivotlab.method.shared.integer;

import org.pivotlab.annotation.Internal;
