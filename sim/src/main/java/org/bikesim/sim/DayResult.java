package org.bikesim.sim;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.bikesim.agents.Decision;

/**
 * What happened on one day. Stations, ticks and trucks are indices from 0. Only bikesim implements
 * this interface, and later releases may add to it.
 */
public interface DayResult {
  LocalDate date();

  /** Returns the number of ticks in the window. The last may be a short one. */
  int ticks();

  /** Returns everyone who came for a bike, served or not. */
  int customers();

  /** Returns those who came to one station for a bike during one tick. */
  int customers(int tick, int station);

  /** Returns how many of the customers were inferred, not observed. */
  int injectedCustomers();

  Losses losses();

  Losses losses(int tick, int station);

  Losses lossesInTick(int tick);

  Losses lossesAt(int station);

  default int lostPickups() {
    return losses().pickups();
  }

  default int lostReturns() {
    return losses().returns();
  }

  default int lostTotal() {
    return losses().total();
  }

  double truckKm();

  double truckKm(int tick);

  /** Returns the bikes that trucks, or the replayed operator, delivered. */
  int bikesMoved();

  /** Returns the planned pickups and drops that were no longer possible when their turn came. */
  int bikesSkipped();

  /** Returns how often a tick or a shift ended before a truck's route did. */
  int lateRoutes();

  /** Returns each tick's snapshot, plan and computing time. */
  List<Decision> decisions();

  /** Returns each time that a solver failed and the best valid plan was used instead. */
  List<String> solverFailures();

  /** Returns the minutes that customers waited, for bikes and for docks. */
  long minutesWaited();

  /** Returns the minutes that customers walked in search of a bike. */
  long minutesWalked();

  /** Returns the minutes that customers rode in search of a dock. */
  long minutesDetoured();

  /** Returns the sum of {@link #emptyMinutes(int)} over all stations. */
  int emptyMinutes();

  /** Returns the minutes that ended with no bike there; 0 for a station without docks. */
  int emptyMinutes(int station);

  /** Returns the sum of {@link #fullMinutes(int)} over all stations. */
  int fullMinutes();

  /** Returns the minutes that ended with no dock free there; 0 for a station without docks. */
  int fullMinutes(int station);

  /** Returns a station's bikes as each minute began and, last, after the final minute. */
  int[] stock(int station);

  /** Returns a truck's stops, after a first entry for where it started. */
  List<Visit> route(int truck);

  /** Returns the bikes on trucks when the day closes or, until then, now. */
  default int closingBikesOnTrucks() {
    throw new UnsupportedOperationException();
  }

  /** Returns the open stations with no bike when the day closes or, until then, now. */
  default int closingEmptyStations() {
    throw new UnsupportedOperationException();
  }

  /** Returns the open stations with no free dock when the day closes or, until then, now. */
  default int closingFullStations() {
    throw new UnsupportedOperationException();
  }

  /** Returns a figure of e-bikes, broken bikes, reservations or rewards, if that feature is on. */
  default OptionalInt figure(FeatureFigure figure) {
    return OptionalInt.empty();
  }

  /** Returns the customers who came to a station for an e-bike and found none. */
  default int missedEbikes(int station) {
    return 0;
  }
}
