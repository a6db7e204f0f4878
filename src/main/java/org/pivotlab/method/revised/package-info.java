/**
 * The revised simplex method on Markowitz's elimination form and a file of etas, with his policy for reinversion. Read
 * RevisedAlgorithm first. RevisedStep, Study and the classes named …Narration, …Questions, …Names and …Tables only
 * describe and show its states.
 */
package org.pivotlab.method.revised;
