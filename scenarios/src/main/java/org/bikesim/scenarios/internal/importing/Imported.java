package org.bikesim.scenarios.internal.importing;

import java.util.List;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * A scenario fresh from an operator's files, with the account of their rows.
 *
 * @param scenario the scenario
 * @param evidence what the files show of stock and of the operator's moves
 * @param trips what became of the trips
 * @param stations what became of the stations
 * @param status what became of the status readings, if there were any
 * @param warnings what the user should know before trusting it
 */
public record Imported(
    Scenario scenario,
    Evidence evidence,
    Account trips,
    Account stations,
    @Nullable Account status,
    List<String> warnings) {}
