/**
 * {@code serve}: a program in any language takes the decisions, over lines of JSON.
 *
 * <p>{@link LineProtocol} answers each line with one line. A {@link Session} carries out the
 * requests on its {@link Episode}s, each a {@code BikeSim} stopped at a decision. {@link
 * PlayedDays} keeps the client's test days, to be compared as any policy's are. docs/python.md
 * specifies the messages.
 */
@NullMarked
package org.bikesim.experiments.internal.serve;

import org.jspecify.annotations.NullMarked;
