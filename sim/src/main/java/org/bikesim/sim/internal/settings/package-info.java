/**
 * Every setting of a simulation, declared once in {@link
 * org.bikesim.sim.internal.settings.SettingTable}. Flags, study keys, manifests, checkpoints, the
 * console's form and printed results all follow from it. {@code Compatibility} and {@code Cautions}
 * judge settings together with a scenario and policies.
 */
@NullMarked
package org.bikesim.sim.internal.settings;

import org.jspecify.annotations.NullMarked;
