package org.bikesim.scenarios.internal.read.column;

/** What a word in a column's heading says. The words themselves are in header-words.txt. */
public enum Meaning {
  START,
  END,
  /** The start in "rental station", the trip in "rental id". */
  RENT,
  /** The end in "time in", and nothing in "duration in seconds". */
  INTO,
  /** The end in "stop time", a station in "departure stop". */
  STOP,
  STATION,
  ID,
  NAME,
  SHORT,
  TIME,
  /** A time of day that may be a bare number. */
  HOUR,
  /** When a station last spoke, which may be long before its stock was read. */
  REPORTED,
  DURATION,
  SECONDS,
  MINUTES,
  MILLIS,
  LAT,
  LON,
  POSITION,
  BIKE,
  TRIP,
  CAPACITY,
  DOCK,
  AVAILABLE,
  /** Free docks, in one word. */
  VACANCY,
  /** Bikes or docks that are out of use. */
  BROKEN,
  ELECTRIC,
  /** A kind or a model of something. */
  TYPE,
  STATE,
  /** A state in which yes means out of service. */
  CLOSED,
  VIRTUAL,
  VALET,
  RENTING,
  RETURNING,
  INSTALLED,
  UTC,
  /** Sets all of something apart from what is free, and otherwise adds nothing. */
  TOTAL,
  /** Adds nothing. */
  FILLER,
  /** Marks a column as one that no study needs, as in "start station description". */
  OTHER
}
