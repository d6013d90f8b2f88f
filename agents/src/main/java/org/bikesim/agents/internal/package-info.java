/** The MASON agents. Not part of the API: anything here may change. */
@NullMarked
package org.bikesim.agents.internal;

import org.jspecify.annotations.NullMarked;
