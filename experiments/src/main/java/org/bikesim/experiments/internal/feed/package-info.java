/**
 * Live GBFS feeds: the only code that uses the network. {@code FeedClient} fetches a {@code
 * GbfsFile}, and {@code FeedLinks} finds the others from gbfs.json. Nothing that a server sends is
 * trusted.
 */
@NullMarked
package org.bikesim.experiments.internal.feed;

import org.jspecify.annotations.NullMarked;
