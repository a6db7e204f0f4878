/**
 * What the methods that iterate towards their answer share: iterates, their pace and their figures. Read IterationStep
 * first.
 */
package org.pivotlab.method.iteration;
