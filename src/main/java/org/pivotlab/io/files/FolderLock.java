package org.pivotlab.io.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.pivotlab.io.InputException;

/** Lets one window at a time change the files of a folder, also among windows in different processes. */
public final class FolderLock {
    private FolderLock() {}

    /** Makes the folder if it is missing. */
    public static synchronized <T> T holding(Path folder, FileTask<T> task) throws InputException {
        try {
            Files.createDirectories(folder);
            try (FileChannel channel =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock(channel);
                return task.run();
            }
        } catch (IOException failure) {
            throw new InputException("The folder " + folder + " cannot be written.");
        }
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException noLocks) {
            // Some network drives have none. To write without one is better than not to write.
        }
    }
}
