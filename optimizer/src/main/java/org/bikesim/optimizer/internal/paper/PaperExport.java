package org.bikesim.optimizer.internal.paper;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;

/** Table 1 as printed, with no row added, as an LP file for other solvers. */
public final class PaperExport {
  /** About 180 MB of text, built within 1 GB of heap. */
  private static final long MAX_LEGS = 1_000_000;

  private PaperExport() {}

  /** Refuses a problem that is too large to export. */
  public static void checkSize(Snapshot snapshot) {
    TableOne.checkSize(snapshot, MAX_LEGS, "Export fewer stations, trucks or stops.");
  }

  /**
   * Writes the model.
   *
   * @param rho the right side of (5): a slack with which the model is feasible
   * @param least whether it is known to be infeasible with less
   */
  public static void write(
      Snapshot snapshot, List<DemandCdf> demand, Alpha alpha, int rho, boolean least, Writer out)
      throws IOException {
    checkSize(snapshot);
    List<String> comments = new ArrayList<>();
    comments.add("Table 1 of Ghosh, Koh and Jaillet (IJCAI 2019), written by bikesim.");
    comments.add("Row cN is the paper's (N). Indices: station, truck (both from 0), episode.");
    comments.add("Alpha is " + (alpha == Alpha.BINARY ? "binary." : "relaxed (Observation 1)."));
    comments.add(
        least
            ? "The slack in c5 is the least that is feasible."
            : "The slack in c5 is feasible but not proven least: lower it while it stays so.");
    for (int s = 0; s < snapshot.network().size(); s++) {
      comments.add("Station " + s + " has id " + snapshot.network().station(s).id());
    }
    for (int v = 0; v < snapshot.trucks().size(); v++) {
      comments.add("Truck " + v + " has id " + snapshot.trucks().get(v).id());
    }
    TableOne table = new TableOne(snapshot, demand, alpha, rho, false).withPrintedDistances();
    LpFile.write(table.model, comments, out);
  }
}
