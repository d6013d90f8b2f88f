package org.bikesim.scenarios.internal.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bikesim.scenarios.internal.read.TripRow;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Spots trips that were read before, at about thirteen bytes a trip.
 *
 * <p>Rows with no trip id and no bike id can be alike because friends rode together. Such a trip
 * counts as often as it appears in the one file that has it most often.
 */
final class Duplicates {
  private static final long FILE_BITS = 0xFFFF;

  private final Map<Long, DayHashes> byDay = new HashMap<>();
  private final Map<Long, Integer> companions = new HashMap<>();
  private long fileMark;

  boolean isRepeat(MentionedTrip trip) {
    TripRow row = trip.row();
    if (fileMark != row.fileNumber() % FILE_BITS + 1) {
      fileMark = row.fileNumber() % FILE_BITS + 1;
      companions.clear();
    }
    DayHashes table =
        byDay.computeIfAbsent(
            Math.floorDiv(row.start(), Period.DAY_SECONDS), day -> new DayHashes());
    String tripId = row.tripId();
    long hash = mix(mix(mix(0, keyOf(trip.from())), keyOf(trip.to())), Cells.idKey(tripId));
    // A spreadsheet drops the seconds, and cuts a long id down to 1.2E+15.
    hash = mix(hash, Math.floorDiv(row.start(), 60));
    if (!tripId.isEmpty() && !tripId.contains("E+")) {
      return table.claim(hash, fileMark) != 0;
    }
    String bike = row.bikeId();
    if (!bike.isEmpty()) {
      hash = mix(mix(hash, Cells.idKey(bike)), Math.floorDiv(row.start() + row.rideSeconds(), 60));
      return table.claim(hash, fileMark) != 0;
    }
    hash = mix(mix(hash, row.start()), row.rideSeconds());
    long owner = table.claim(hash, fileMark);
    if (owner == fileMark) {
      owner = table.claim(mix(hash, companions.merge(hash, 1, Integer::sum)), fileMark);
    }
    return owner != 0;
  }

  private static String keyOf(@Nullable Mention station) {
    return station == null ? "" : station.key;
  }

  private static long mix(long hash, String key) {
    long mixed = hash;
    for (int i = 0; i < key.length(); i++) {
      mixed = (mixed ^ key.charAt(i)) * 0x100000001B3L;
    }
    return mix(mixed, key.length());
  }

  private static long mix(long hash, long value) {
    long mixed = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L + value;
    mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 32);
  }

  /** One day's hashes, each with the last file that had it in its lowest bits. */
  private static final class DayHashes {
    private long[] slots = new long[16];
    private int size;

    /** Marks the hash as this file's, and returns whose it was; 0 if it is new. */
    long claim(long hash, long file) {
      int slot = slotOf(hash);
      long owner = slots[slot] & FILE_BITS;
      slots[slot] = (hash & ~FILE_BITS) | file;
      if (owner == 0 && ++size > slots.length * 0.75) {
        long[] old = slots;
        slots = new long[old.length + old.length / 2];
        Arrays.stream(old).filter(entry -> entry != 0).forEach(e -> slots[slotOf(e)] = e);
      }
      return owner;
    }

    private int slotOf(long hash) {
      int slot = (int) (((hash >>> 32) * slots.length) >>> 32);
      while (slots[slot] != 0 && ((slots[slot] ^ hash) & ~FILE_BITS) != 0) {
        slot = slot + 1 == slots.length ? 0 : slot + 1;
      }
      return slot;
    }
  }
}
