package org.gtsurvey.leveller.clipboard;

import java.awt.datatransfer.ClipboardOwner;
import java.util.concurrent.CountDownLatch;

/** Tells when what this process copied has been replaced. On X11 the copy lives only as long as its owner does. */
public final class ClipboardOwnership {

    private static volatile CountDownLatch lost = new CountDownLatch(0);

    private ClipboardOwnership() {}

    /** The owner to name when setting the clipboard. */
    public static ClipboardOwner take() {
        CountDownLatch latch = new CountDownLatch(1);
        lost = latch;
        return (clipboard, contents) -> latch.countDown();
    }

    public static void awaitLoss() throws InterruptedException {
        lost.await();
    }
}
