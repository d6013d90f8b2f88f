/**
 * What really happened on the test days, from the status history and the bike ids. {@link
 * org.bikesim.scenarios.internal.audit.Audit} reads each day into an {@code AuditedDay}, measures
 * the crew's pace from the visits in them, and scores the model's forecasts against them.
 */
@NullMarked
package org.bikesim.scenarios.internal.audit;

import org.jspecify.annotations.NullMarked;
