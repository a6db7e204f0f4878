/** The mark for what is not offered to other programs. */
@Internal
package org.pivotlab.annotation;
