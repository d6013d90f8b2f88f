/**
 * Reads operators' trip, station and status files as they are published. A command starts one
 * {@code Reading} from the user's {@code ReadOptions} and passes it to {@code TripReader}, {@code
 * StationReader}, {@code StatusReader} or {@code MatrixReader}, which hand over every row, usable
 * or not.
 *
 * <p>Each subpackage sees only those before it: {@code cell} (what one value means), {@code file}
 * (archives and encodings), {@code column} (which column is what), {@code table} (a cursor over
 * rows) and {@code time} (the city's clocks). Other packages need only this one and the values in
 * {@code cell}.
 */
@NullMarked
package org.bikesim.scenarios.internal.read;

import org.jspecify.annotations.NullMarked;
