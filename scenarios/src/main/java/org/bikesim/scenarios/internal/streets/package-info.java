/**
 * Streets as a scenario keeps them. A {@link org.bikesim.scenarios.internal.streets.StreetMap} is
 * the backdrop of every map. Besides the picture it holds the lanes that trucks use, in which
 * {@link org.bikesim.scenarios.internal.streets.TruckPaths} finds a drive when one is to be drawn,
 * so that no path is stored. Nothing here needs the router.
 */
@NullMarked
package org.bikesim.scenarios.internal.streets;

import org.jspecify.annotations.NullMarked;
