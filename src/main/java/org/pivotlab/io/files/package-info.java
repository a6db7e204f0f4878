/**
 * Files on disk: the way from a file and its companions to one text, the guard on every output, and the small files
 * that several windows share. Read ProblemFiles first.
 */
@Internal
package org.pivotlab.io.files;

import org.pivotlab.annotation.Internal;
