/**
 * Service as cities contract it. A {@code ServiceContract} measures a day for the whole city and
 * for each {@code Zone}, and {@code ServiceRecord} holds one policy's or proposal's days.
 */
@NullMarked
package org.bikesim.experiments.internal.service;

import org.jspecify.annotations.NullMarked;
