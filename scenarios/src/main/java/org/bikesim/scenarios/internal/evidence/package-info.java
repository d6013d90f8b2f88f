/** What an operator's files reveal about stock, beyond the trips themselves. */
@NullMarked
package org.bikesim.scenarios.internal.evidence;

import org.jspecify.annotations.NullMarked;
