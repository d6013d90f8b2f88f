package org.bikesim.agents.internal;

import java.util.List;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;

/** Keeps every dock, customer and truck at its place in a MASON field. */
final class CityField {
  private static final double CELL_KM = 0.5;

  private final BikeShare system;
  private final Continuous2D field;
  private final List<Double2D> places;

  CityField(BikeShare system) {
    this.system = system;
    Projection projection = new Projection(system.network());
    field =
        new Continuous2D(
            CELL_KM,
            Math.max(CELL_KM, projection.widthKm()),
            Math.max(CELL_KM, projection.heightKm()));
    places =
        system.network().stations().stream().map(s -> projection.place(s.lat(), s.lon())).toList();
    system.docks().forEach(dock -> field.setObjectLocation(dock, places.get(dock.index())));
    update();
  }

  Continuous2D field() {
    return field;
  }

  void update() {
    for (Object agent : field.getAllObjects().toArray()) {
      if (agent instanceof Customer customer && !customer.isPresent()) {
        field.remove(customer);
      }
    }
    for (Customer customer : system.customersPresent()) {
      field.setObjectLocation(customer, place(customer.leg()));
    }
    for (TruckAgent truck : system.trucks()) {
      field.setObjectLocation(truck, place(truck.leg()));
    }
  }

  private Double2D place(Leg leg) {
    Double2D from = places.get(leg.from());
    return from.add(places.get(leg.to()).subtract(from).multiply(leg.progress(system.minute())));
  }
}
