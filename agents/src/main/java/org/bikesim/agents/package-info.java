/**
 * The agents as others see them: {@link org.bikesim.agents.StationAgent}, {@link
 * org.bikesim.agents.TruckAgent} and {@link org.bikesim.agents.CustomerAgent}. They report {@link
 * org.bikesim.agents.Event}s, and customers react by their {@link org.bikesim.agents.Behaviour}.
 */
@NullMarked
package org.bikesim.agents;

import org.jspecify.annotations.NullMarked;
