/** Groups of flags that commands, manifests and study files share. */
@NullMarked
package org.bikesim.experiments.internal.options;

import org.jspecify.annotations.NullMarked;
