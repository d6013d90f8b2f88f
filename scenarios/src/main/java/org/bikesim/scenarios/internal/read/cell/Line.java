package org.bikesim.scenarios.internal.read.cell;

/**
 * A row that the user can look up.
 *
 * @param file the file's name
 * @param line its number, from 1
 * @param text what it says
 */
public record Line(String file, long line, String text) {
  public String where() {
    return file + ":" + line;
  }

  @Override
  public String toString() {
    return where() + ": " + text;
  }
}
