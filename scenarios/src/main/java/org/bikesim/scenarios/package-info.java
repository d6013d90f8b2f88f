/** What a study runs on: stations, the distances between them, and days of trips. */
@NullMarked
package org.bikesim.scenarios;

import org.jspecify.annotations.NullMarked;
