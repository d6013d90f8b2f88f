package org.bikesim.scenarios.internal.importing;

import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.cell.Line;

/**
 * What became of the rows of one kind of file. Used, outside and skipped rows add up to all.
 *
 * @param rows the data rows
 * @param used those that went into the scenario
 * @param outsideWindow sound ones outside the chosen dates and hours
 * @param skipped the others, by reason
 * @param examples a line for each reason
 * @param joinedBy how many references to stations each kind of key resolved
 * @param files how each file was read
 */
public record Account(
    long rows,
    long used,
    long outsideWindow,
    Map<String, Long> skipped,
    Map<String, Line> examples,
    Map<String, Long> joinedBy,
    List<FileSummary> files) {
  static Account of(
      long rows, long used, Skips skips, Map<String, Long> joinedBy, List<FileSummary> files) {
    return new Account(
        rows, used, rows - used - skips.total(), skips.counts(), skips.examples(), joinedBy, files);
  }
}
