/** The window, which puts its parts together, with its menus and keys. Read MainWindow first. */
package org.pivotlab.ui.shell;
