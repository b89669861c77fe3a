package org.gtsurvey.survex;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtsurvey.testing.Outside;

/**
 * What dump3d prints for a file.
 *
 * @param lines one item to a line, with legs whole and dates shown
 */
record CaveDump(List<String> lines) {
    static CaveDump of(Path file) {
        return new CaveDump(Outside.run("dump3d", "-d", "-l", file).lines().toList());
    }

    /** The lines of one kind of item, without the word for it. */
    List<String> items(String kind) {
        return lines.stream()
                .filter(line -> line.startsWith(kind + " "))
                .map(line -> line.substring(kind.length() + 1))
                .toList();
    }

    /** The name in an item's brackets. */
    static String name(String item) {
        return item.substring(item.indexOf('[') + 1, item.lastIndexOf(']'));
    }

    /** The number of features in each layer. Two cross-sections are joined if both have a station, and either is measured. */
    Map<String, Long> counts() {
        Set<String> stations = items("NODE").stream()
                .map(CaveDump::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        long steps = 0;
        long walls = 0;
        boolean joined = false;
        for (int i = 1; i < lines.size(); i++) {
            List<String> pair = lines.subList(i - 1, i + 1);
            boolean step = pair.stream().allMatch(line -> line.startsWith("XSECT ") && stations.contains(name(line)))
                    && !pair.stream().allMatch(line -> line.matches("XSECT( -\\S+){4} .*"));
            steps += step ? 1 : 0;
            walls += step && !joined ? 2 : 0;
            joined = step;
        }
        return Map.of(
                "legs", (long) items("LEG").size(),
                "stations", (long) items("NODE").size(),
                "traverses", (long) items("ERROR_INFO").size(),
                "xsections", (long) items("XSECT").size(),
                "walls", walls,
                "passages", steps);
    }

    /** A misclosure belongs to as many legs before it as it counts. */
    static List<String> errorOfEachLeg(List<String> dump) {
        List<String> errors = new ArrayList<>();
        for (String line : dump) {
            if (line.startsWith("LEG ")) {
                errors.add("");
            } else if (line.startsWith("ERROR_INFO")) {
                int legs = Integer.parseInt(line.split("[ ,]")[2]);
                Collections.fill(
                        errors.subList(errors.size() - legs, errors.size()), line.substring(line.indexOf(" E ")));
            }
        }
        return errors;
    }
}
