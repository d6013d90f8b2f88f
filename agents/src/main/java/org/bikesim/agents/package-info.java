/**
 * What agents report, as {@link org.bikesim.agents.Event}s, and how customers react, as {@link
 * org.bikesim.agents.Behaviour}s.
 */
@NullMarked
package org.bikesim.agents;

import org.jspecify.annotations.NullMarked;
