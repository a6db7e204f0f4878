/**
 * The transportation method. Read TransportAlgorithm first. RouteSearch finds the sources and destinations in a
 * problem, CostTable balances them, FirstPlan and ShippingPlan hold the tableau's numbers, and TransportProof leads
 * back to the problem as written. The other classes only describe and show.
 */
@Internal
package org.pivotlab.method.transportation;

import org.pivotlab.annotation.Internal;
