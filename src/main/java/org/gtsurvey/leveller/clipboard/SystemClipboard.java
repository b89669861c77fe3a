package org.gtsurvey.leveller.clipboard;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.SystemFlavorMap;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** The {@code daylon_elev} format of the desktop's clipboard. */
public final class SystemClipboard {

    public static final String NAME = "clipboard:";

    private static final String NATIVE_FORMAT = "daylon_elev";

    /** AWT passes the bytes of a stream flavour through as they are. */
    private static final DataFlavor FLAVOUR =
            new DataFlavor("application/x-daylon-elev; class=java.io.InputStream", "Leveller heightfield");

    private SystemClipboard() {}

    public static boolean isNamedBy(@Nullable Object location) {
        return location instanceof String text && text.equalsIgnoreCase(NAME);
    }

    public static byte[] paste() throws IOException {
        try (InputStream in = (InputStream) open().getData(FLAVOUR)) {
            return in.readAllBytes();
        } catch (UnsupportedFlavorException e) {
            throw Messages.about(NAME.replace(":", ""), "holds no Leveller heightfield; copy one first");
        } catch (IllegalStateException e) {
            throw new IOException("the clipboard is in use by another program", e);
        }
    }

    public static void copy(byte[] block) throws IOException {
        Transferable contents = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {FLAVOUR};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavour) {
                return FLAVOUR.equals(flavour);
            }

            @Override
            public Object getTransferData(DataFlavor flavour) throws UnsupportedFlavorException {
                if (!isDataFlavorSupported(flavour)) {
                    throw new UnsupportedFlavorException(flavour);
                }
                return new ByteArrayInputStream(block);
            }
        };
        try {
            open().setContents(contents, ClipboardOwnership.take());
        } catch (IllegalStateException e) {
            throw new IOException("the clipboard is in use by another program", e);
        }
    }

    private static Clipboard open() throws IOException {
        try {
            Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
            SystemFlavorMap formats = (SystemFlavorMap) SystemFlavorMap.getDefaultFlavorMap();
            formats.setNativesForFlavor(FLAVOUR, new String[] {NATIVE_FORMAT});
            formats.setFlavorsForNative(NATIVE_FORMAT, new DataFlavor[] {FLAVOUR});
            return clipboard;
        } catch (HeadlessException | AWTError | LinkageError e) {
            throw Messages.about(NAME.replace(":", ""), "there is no desktop to have one");
        }
    }
}
