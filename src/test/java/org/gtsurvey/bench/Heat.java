package org.gtsurvey.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Runs of gt-survey and of a peer, made in turns so that a slow spell of the machine falls on both. */
record Heat(List<Cost> ourRuns, List<Cost> peerRuns) {
    static Heat of(int runs, Cost.Run ours, Cost.Run peer) throws IOException, InterruptedException {
        Heat heat = new Heat(new ArrayList<>(), new ArrayList<>());
        for (int run = 0; run < runs; run++) {
            heat.peerRuns.add(peer.once());
            heat.ourRuns.add(ours.once());
        }
        return heat;
    }

    Cost ours() {
        return Cost.median(ourRuns);
    }

    double worstRatio() {
        return IntStream.range(0, ourRuns.size())
                .mapToDouble(
                        run -> ourRuns.get(run).seconds() / peerRuns.get(run).seconds())
                .max()
                .orElseThrow();
    }

    Row row(String work, String peerName) {
        Cost peer = Cost.median(peerRuns);
        return Row.of(work, ours(), peerName + ": " + peer, ours().seconds() / peer.seconds());
    }
}
