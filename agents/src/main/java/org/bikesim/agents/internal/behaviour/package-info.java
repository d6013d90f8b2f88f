/** The behaviours that ship with bikesim, and the spelling of mixes of them. */
@NullMarked
package org.bikesim.agents.internal.behaviour;

import org.jspecify.annotations.NullMarked;
