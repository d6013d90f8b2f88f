/**
 * From paths to text. {@code InputFiles} walks folders and archives, which it knows by their first
 * bytes, and yields each plain {@code InputFile}; a {@code Workbook} is an archive whose sheets
 * come out as CSV. {@code TextDecoder} settles a file's encoding, and {@code Tokens} streams JSON
 * and XML alike. {@code ReadLimits} lists the sizes beyond which a file is refused, and {@code
 * UnpackingBudget} holds an archive to them.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.file;

import org.jspecify.annotations.NullMarked;
