/** Whether a person sees what the program prints, and what to do if nobody does. */
@Internal
package org.pivotlab.cli.terminal;

import org.pivotlab.annotation.Internal;
