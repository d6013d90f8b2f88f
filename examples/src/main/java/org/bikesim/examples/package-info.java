/** Two starting points: a policy for the command line, and a model that hosts bikesim. */
@NullMarked
package org.bikesim.examples;

import org.jspecify.annotations.NullMarked;
