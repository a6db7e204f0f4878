/**
 * What steps write in: phrases, tables and marks, which the window and each exporter set their own way. Read Phrase
 * first.
 */
package org.pivotlab.method.board;
