package org.bikesim.scenarios.internal.read.file;

/** Sizes beyond which a file is refused. docs/your-city.md states them. */
public final class ReadLimits {
  public static final int LINE_CHARS = 100_000;
  public static final int LINES_ABOVE_HEADER = 50;
  static final int ARCHIVE_DEPTH = 4;
  static final long UNPACKED_BYTES = 64L << 30;

  /** Trip files pack about 5 to 1, and status histories up to about 50 to 1. */
  static final int PACKING_RATIO = 500;

  /** Below this size the packing ratio does not matter. */
  static final long ALWAYS_UNPACKED_BYTES = 32L << 20;

  public static final int NESTING_DEPTH = 64;
  public static final long DOCUMENT_CHARS = 64L << 20;
  public static final long DOCUMENT_TOKENS = 4_000_000;

  /** A workbook's shared strings are the one part of it that is held in memory. */
  static final long WORKBOOK_STRINGS_BYTES = 128L << 20;

  public static final int FIELDS = 16_384;
  public static final int STATION_ROWS = 100_000;

  private ReadLimits() {}
}
