package org.bikesim.console.internal.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Leg;
import org.bikesim.agents.internal.Vehicle;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.internal.streets.LatLon;
import sim.util.Double2D;

/**
 * One picture's worth of a day, and where each thing is in it.
 *
 * @param time minutes since the window opened; agents glide between whole ones
 * @param marked what to ring and name
 */
public record View(Recording recording, double time, Camera camera, List<Subject> marked) {
  /** How long a lost customer's mark lasts. */
  static final int MARK_MINUTES = 10;

  /** Spreads any number of things evenly around a station. */
  private static final double GOLDEN_ANGLE = 2.399963;

  private static final double ROUND_TRIP_RADIUS = 14;

  Frame frame() {
    return recording.film().frame((int) Math.ceil(time));
  }

  /** Returns the radius of a station of the mean size. */
  double radius() {
    return Math.max(2.2, Math.min(13, 0.3 * camera.spacing()));
  }

  double radius(int station) {
    return radius() * camera.city().relativeSize(recording.network().station(station));
  }

  double personRadius() {
    return Math.max(1.2, Math.min(4.2, 0.36 * radius()));
  }

  Point2D.Double person(Frame.Person person, double at) {
    Leg leg = person.leg();
    if (person.isWaiting()) {
      return beside(leg.to(), person.index(), 2 + personRadius());
    }
    if (leg.from() != leg.to()) {
      return along(leg, at);
    }
    Point2D.Double station = camera.station(leg.to());
    double out = person.index() * GOLDEN_ANGLE;
    double turn = out + 2 * Math.PI * leg.progress(at);
    return new Point2D.Double(
        station.x + ROUND_TRIP_RADIUS * (Math.cos(out) - Math.cos(turn)),
        station.y + ROUND_TRIP_RADIUS * (Math.sin(out) - Math.sin(turn)));
  }

  List<Event> recentLosses() {
    int minute = frame().minute();
    return recording.film().events(minute - MARK_MINUTES, minute).filter(Frame::isLoss).toList();
  }

  Point2D.Double loss(Event loss) {
    return beside(loss.station(), loss.agent(), 3 + 1.6 * personRadius());
  }

  /** Returns where a truck touches the ground. */
  Point2D.Double truck(int truck) {
    Leg leg = drive(truck);
    return leg.from() == leg.to() ? place(leg.to()) : camera.point(rest(leg).get(0));
  }

  /** Returns the line from a truck through the stops that it has ahead. */
  List<Point2D.Double> route(Frame.TruckView truck) {
    Leg leg = drive(truck.index());
    List<Double2D> route = new ArrayList<>(rest(leg));
    int at = leg.to();
    for (Stop stop : truck.stopsAhead()) {
      route.addAll(track(at, stop.station()).points());
      at = stop.station();
    }
    return route.stream().map(camera::point).toList();
  }

  /** Returns the leg that a truck is on at this very time, which may lie between two frames. */
  private Leg drive(int truck) {
    int minute = frame().minute();
    Leg last = recording.film().frame(Math.max(0, minute - 1)).trucks().get(truck).leg();
    Leg next = frame().trucks().get(truck).leg();
    if (time >= minute || last.equals(next)) {
      return next;
    }
    if (last.from() != last.to() && time < last.dueAt()) {
      return last;
    }
    // A drive that began and ended within the minute is in neither frame.
    Leg unseen =
        new Leg(
            last.to(),
            next.from(),
            Math.max(minute - 1, last.dueAt()),
            next.from() == next.to() ? minute : next.leftAt());
    return unseen.from() != unseen.to() && time < unseen.dueAt() ? unseen : next;
  }

  private List<Double2D> rest(Leg leg) {
    return track(leg.from(), leg.to()).ahead(leg.progress(time));
  }

  private Track track(int from, int to) {
    return camera.city().track(position(from), position(to));
  }

  private LatLon position(int station) {
    return station == Vehicle.DEPOT
        ? depotPosition().orElseThrow()
        : LatLon.of(recording.network().station(station));
  }

  /** Returns the middle of a truck's badge: above it, and above any other truck's in its way. */
  List<Point2D.Double> badges() {
    List<Point2D.Double> badges = new ArrayList<>();
    for (Frame.TruckView truck : frame().trucks()) {
      Point2D.Double ground = truck(truck.index());
      Point2D.Double badge = new Point2D.Double(ground.x, ground.y - radius() - 16);
      while (badges.stream().anyMatch(other -> other.distance(badge) < 6)) {
        badge.y -= Glyphs.BADGE_HEIGHT + 2;
      }
      badges.add(badge);
    }
    return badges;
  }

  /** Returns where a subject is drawn, unless it is a customer who has left no trace. */
  public Optional<Point2D.Double> find(Subject subject) {
    int index = subject.index();
    return switch (subject.kind()) {
      case STATION -> Optional.of(camera.station(index));
      case TRUCK -> Optional.of(badges().get(index));
      case CUSTOMER ->
          frame()
              .person(index)
              .map(person -> person(person, time))
              .or(
                  () ->
                      recentLosses().stream()
                          .filter(loss -> loss.agent() == index)
                          .findFirst()
                          .map(this::loss));
    };
  }

  private Point2D.Double beside(int station, int customer, double gap) {
    Point2D.Double centre = camera.station(station);
    double distance = radius(station) + gap;
    double angle = customer * GOLDEN_ANGLE;
    return new Point2D.Double(
        centre.x + distance * Math.cos(angle), centre.y + distance * Math.sin(angle));
  }

  private Point2D.Double along(Leg leg, double at) {
    return between(place(leg.from()), place(leg.to()), leg.progress(at));
  }

  private Point2D.Double place(int station) {
    return station == Vehicle.DEPOT ? depot().orElseThrow() : camera.station(station);
  }

  Optional<Point2D.Double> depot() {
    return depotPosition().map(camera.city()::place).map(camera::point);
  }

  private Optional<LatLon> depotPosition() {
    return recording.setup().settings().fleet().depot().map(at -> new LatLon(at.lat(), at.lon()));
  }

  static Point2D.Double between(Point2D.Double from, Point2D.Double to, double share) {
    return new Point2D.Double(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }
}
