package org.pivotlab.cli.terminal;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.Console;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** Whether a person sees what the program prints. The launcher uses it, so it is compiled for Java 8 too. */
public final class Terminal {
    private static final int NOTICE_MILLISECONDS = 60_000;

    private Terminal() {}

    /** After a double click nobody sees the standard error, so a message goes in a plain box, for a minute at most. */
    public static void showIfUnseen(String message) {
        if (isPresent()) {
            return;
        }
        try {
            System.setProperty("java.awt.headless", "false");
            JTextArea text = new JTextArea(message, 5, 48);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            text.setEditable(false);
            text.setOpaque(false);
            JDialog box = new JOptionPane(text, JOptionPane.ERROR_MESSAGE).createDialog("Pivot Lab");
            new Timer(NOTICE_MILLISECONDS, event -> box.dispose()).start();
            box.setVisible(true);
        } catch (HeadlessException | AWTError | LinkageError noScreen) {
            // The standard error has it.
        }
    }

    /** Whether a person is at the standard input and output. Java 22 to 24 have a console even when nobody is. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isPresent() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
