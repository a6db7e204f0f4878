/**
 * Interior-point methods. Read InteriorAlgorithm first. Its two kinds of step are SelfDualNewton and AffineScaling,
 * both solved by NormalEquations, and FaceRounding makes the end exact. The other classes only describe and show.
 */
@Internal
package org.pivotlab.method.interior;

import org.pivotlab.annotation.Internal;
