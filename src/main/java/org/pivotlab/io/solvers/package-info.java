/**
 * Other solvers' files: CPLEX LP, lp_solve, LINDO, LINGO and MPS. Each has one reader. PortableProblem prepares a
 * problem to be written for them.
 */
@Internal
package org.pivotlab.io.solvers;

import org.pivotlab.annotation.Internal;
