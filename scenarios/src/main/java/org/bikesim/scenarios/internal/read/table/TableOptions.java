package org.bikesim.scenarios.internal.read.table;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Consumer;
import org.bikesim.scenarios.internal.read.column.Role;
import org.jspecify.annotations.Nullable;

/**
 * How tables are to be opened.
 *
 * @param encoding that of files with no byte-order mark
 * @param mappedColumns for a role, the heading or position that the user gave
 * @param foundColumn is told of each mapped role that a table has
 * @param warn receives warnings
 */
public record TableOptions(
    @Nullable Charset encoding,
    Map<Role, String> mappedColumns,
    Consumer<Role> foundColumn,
    Consumer<String> warn) {}
