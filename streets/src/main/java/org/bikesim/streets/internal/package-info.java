/**
 * {@code import --osm}. {@link org.bikesim.streets.internal.OsmImport} leads through the steps: an
 * {@code Extract} keeps what lies around the stations; {@code RoadNetwork} has GraphHopper decide
 * who may use each street, and how fast; {@code Access} joins the stations to the streets; {@code
 * Matrices} makes one search from each station to all others; and {@code Cartographer} keeps a
 * light map.
 */
@NullMarked
package org.bikesim.streets.internal;

import org.jspecify.annotations.NullMarked;
