package org.bikesim.scenarios.internal.read.cell;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The order of day, month and year in a date that is all numbers. */
public enum DateOrder {
  DMY("day-first"),
  MDY("month-first"),
  YMD("year-first");

  public final String inWords;

  DateOrder(String inWords) {
    this.inWords = inWords;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
