package org.pivotlab.io.mathprog;

import java.util.List;

/** The rows that one constraint statement has given. */
record RowFamily(String name, Indexing domain, List<ExpandedRow> rows) {}
