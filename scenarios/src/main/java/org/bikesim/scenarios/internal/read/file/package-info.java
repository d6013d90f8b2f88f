/**
 * From paths to text. {@code InputFiles} walks folders and archives, which it knows by their first
 * bytes, and yields each plain {@code InputFile}; {@code TextDecoder} settles its encoding. {@code
 * ReadLimits} lists the sizes beyond which a file is refused, and {@code UnpackingBudget} holds an
 * archive to them.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.file;

import org.jspecify.annotations.NullMarked;
