package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.List;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;

/** Keeps every dock, customer and truck at its place in a MASON field. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
final class CityField implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double CELL_KM = 0.5;

  private final World world;
  private final Continuous2D field;
  private final List<Double2D> places;
  private final Double2D depot;

  CityField(World world) {
    this.world = world;
    Projection projection = new Projection(world.network());
    field =
        new Continuous2D(
            CELL_KM,
            Math.max(CELL_KM, projection.widthKm()),
            Math.max(CELL_KM, projection.heightKm()));
    places =
        world.network().stations().stream().map(s -> projection.place(s.lat(), s.lon())).toList();
    depot =
        world
            .rules()
            .fleet()
            .depot()
            .map(at -> projection.place(at.lat(), at.lon()))
            .orElse(places.get(0));
    world.docks().forEach(dock -> field.setObjectLocation(dock, places.get(dock.getIndex())));
    update();
  }

  Continuous2D field() {
    return field;
  }

  void update() {
    for (Object agent : field.getAllObjects().toArray()) {
      if (agent instanceof Customer customer && customer.hasLeft()) {
        field.remove(customer);
      }
    }
    for (Customer customer : world.customersPresent()) {
      field.setObjectLocation(customer, place(customer.leg()));
    }
    for (Vehicle truck : world.vehicles()) {
      field.setObjectLocation(truck, place(truck.leg()));
    }
  }

  private Double2D place(Leg leg) {
    Double2D from = place(leg.from());
    return from.add(place(leg.to()).subtract(from).multiply(leg.progress(world.minute())));
  }

  private Double2D place(int station) {
    return station == Vehicle.DEPOT ? depot : places.get(station);
  }
}
