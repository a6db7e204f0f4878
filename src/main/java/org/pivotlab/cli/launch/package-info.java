/** Where the jar starts, before any command runs. Read Launcher first. */
@Internal
package org.pivotlab.cli.launch;

import org.pivotlab.annotation.Internal;
