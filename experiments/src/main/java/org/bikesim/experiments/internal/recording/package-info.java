/**
 * Builds a status history from a live feed. {@code Recorder} fetches each of the feed's files on
 * its own {@code PollSchedule}. In the {@code RecordingFolder}, the station list goes to the {@code
 * StationArchive}, and the snapshots that the {@code SnapshotFilter} admits go to the {@code
 * DailyFiles}. Every write is an atomic rename or an append of whole lines, so the process may stop
 * at any moment.
 */
@NullMarked
package org.bikesim.experiments.internal.recording;

import org.jspecify.annotations.NullMarked;
