/**
 * The offered readers and writers, and the types that every reader gives. Read InputFormat first, which is the table
 * of formats, and then Formats, which chooses among them. Each family of formats has a package below this one.
 */
package org.pivotlab.io;
