/** Made-up cities and made-up demand. */
@NullMarked
package org.bikesim.scenarios.internal.generate;

import org.jspecify.annotations.NullMarked;
