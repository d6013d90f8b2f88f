package org.bikesim.experiments.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with a name that is not one of the known ones. */
public final class Spelling {
  private Spelling() {}

  /** Returns the likely intention, if there is one, and the choices, as sentences. */
  public static String advice(String given, Collection<String> known) {
    String typed = given.toLowerCase(Locale.ROOT);
    String guess =
        known.stream()
            .filter(name -> edits(typed, name) <= Math.max(2, name.length() / 3))
            .min(Comparator.comparingInt(name -> edits(typed, name)))
            .map(name -> "Did you mean " + name + "? ")
            .orElse("");
    return guess + "Choose from " + String.join(", ", known) + ".";
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
