package org.pivotlab.io.files;

import org.pivotlab.io.InputException;

/** Work on files, which may be slow and may fail for a reason that the user should be told. */
@FunctionalInterface
public interface FileTask<T> {
    T run() throws InputException;

    /** The same with no result. */
    interface Action extends FileTask<Boolean> {
        void perform() throws InputException;

        @Override
        default Boolean run() throws InputException {
            perform();
            return true;
        }
    }
}
